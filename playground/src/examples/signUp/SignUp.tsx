import { useReliantForm } from "reliant-type/react";
import { useInspector } from "../../forms/inspection";
import { Input } from "../Input";
import type { Language } from "./languages";
import { Account } from "./schema";

interface Props {
  language: Language;
  save: (account: Account) => void;
}

export function SignUp({ language: { options, words }, save }: Props) {
  const form = useReliantForm(Account.withOptions(options), {
    initialValues: { kind: "personal" },
    mode: "onChange",
    onSubmit: save,
  });
  useInspector(form.store); // Only for this page's "Live state".

  return (
    <form {...form.formProps}>
      <Input form={form} name="username" label={words.username} />
      <Input form={form} name="email" label={words.email} />
      <Input
        form={form}
        name="password"
        label={words.password}
        autoComplete="new-password"
      />
      <Input
        form={form}
        name="confirmPassword"
        label={words.confirmPassword}
        type="password"
        autoComplete="new-password"
      />
      <fieldset>
        <legend>{words.kind}</legend>
        <label>
          <input type="radio" {...form.register("kind", "personal")} /> {words.personal}
        </label>
        <label>
          <input type="radio" {...form.register("kind", "business")} /> {words.business}
        </label>
      </fieldset>
      <Input form={form} name="vatId" label={words.vatId} />
      <button>{words.submit}</button>
    </form>
  );
}
