import { guardAgainstLeaving } from "docs:recipes/A guard against leaving.ts";
import { ErrorSummary } from "docs:recipes/An error summary.tsx";
import { EditProfile } from "docs:recipes/Editing a record.tsx";
import { useEffect } from "react";
import { Interface } from "reliant-type";
import { useReliantForm } from "reliant-type/react";
import { probe, save } from "../../../forms/pages/forms.js";
import { mountReact } from "../../../forms/pages/mountReact.jsx";
import { Item } from "../../../forms/pages/ReactForm.jsx";

const Member = Interface({ name: "string!", email: "email?", address: { city: "string(2,)?" } });
const checkSlowly = () => new Promise((resolve) => setTimeout(resolve, 20, true));
const CheckedMember = Member.rule("name", checkSlowly);

const expose = (store) => void (probe.store = store);

function Guard({ form }) {
  useEffect(() => guardAgainstLeaving(form.store).stop, [form.store]);
  return null;
}

function MemberForm({ Recipe = Guard, schema = Member, onSubmit, ...attributes }) {
  const form = useReliantForm(schema, { onSubmit });
  useEffect(() => expose(form.store), [form.store]);
  return (
    <form {...form.formProps} {...attributes}>
      <Recipe form={form} />
      {["name", "email", "address.city"].map((name) => (
        <Item key={name} form={form} item={{ name, type: "text" }} />
      ))}
      <button>Submit</button>
      <button type="reset">Reset</button>
    </form>
  );
}

function Profile() {
  // The recipe keeps its store to itself.
  useEffect(() => expose({}), []);
  return <EditProfile profile={{ name: "Ada", city: "London", age: 36 }} />;
}

const pages = {
  profile: <Profile />,
  summary: <MemberForm Recipe={ErrorSummary} onSubmit={save} />,
  member: <MemberForm onSubmit={save} />,
  navigating: <MemberForm onSubmit={() => location.assign("/profile")} />,
  posted: <MemberForm action="/posts" method="post" />,
  postedLater: <MemberForm schema={CheckedMember} action="/posts" method="post" />,
};

globalThis.start = (container, { name }) => mountReact(container, pages[name]);
