// An application with three forms: the two others, and one that `<Fields>` draws, with a condition and a draft.
import { createElement as h } from "react";
import { Interface } from "reliant-type";
import { Fields, useDraft, useReliantForm } from "reliant-type/react";
import { OrderForm } from "./order.js";
import { SignUpForm } from "./react.js";

const Profile = Interface({
  kind: "personal|business",
  vatId: "when kind=business *? string(8,14)",
  site: "url?",
  born: "date.iso(,today-18y)",
});

function ProfileForm({ onSubmit }) {
  const form = useReliantForm(Profile, { onSubmit });
  useDraft(form, { key: "profile" });
  return h("form", form.formProps, h(Fields, { form }));
}

export const App = (props) => h("main", null, h(SignUpForm, props), h(OrderForm, props), h(ProfileForm, props));
