import { NCheckbox, NInput } from "naive-ui";
import { Interface } from "reliant-type";
import { h } from "vue";
import { mount, useTestedForm } from "../../support/mountVue.js";
import Controls from "./NaiveControls.vue";
import ProfileForm from "./ProfileForm.vue";

/** One component with the props that `how` gives: what somebody writes who has not read the manual. */
const Mistaken = {
  props: ["how", "field"],
  setup({ how, field }) {
    const form = useTestedForm(Interface({ name: "string?", terms: "boolean" }), { initialValues: { name: "Ada" } });
    return () => h("form", form.formProps, h(field === "name" ? NInput : NCheckbox, form[how](field)));
  },
};

mount({ "Naive UI": (props) => h(ProfileForm, props, () => h(Controls)), Mistaken });
