<script lang="ts">
  import { useReliantForm } from "reliant-type/svelte";
  import Input from "../Input.svelte";
  import type { Language } from "./languages";
  import { Account } from "./schema";

  type Props = { language: Language; save: (account: Account) => void };

  const { language, save }: Props = $props();
  const words = $derived(language.words);

  const { formProps, field, register, store } = useReliantForm(
    () => Account.withOptions(language.options),
    {
      initialValues: { kind: "personal" },
      mode: "onChange",
      onSubmit: (account) => save(account),
    },
  );
  export { store }; // Only for this page's "Live state".
</script>

<form {...formProps}>
  <Input field={field("username")} label={words.username} />
  <Input field={field("email")} label={words.email} type="email" />
  <Input
    field={field("password")}
    label={words.password}
    type="password"
    autocomplete="new-password"
  />
  <Input
    field={field("confirmPassword")}
    label={words.confirmPassword}
    type="password"
    autocomplete="new-password"
  />
  <fieldset>
    <legend>{words.kind}</legend>
    <label>
      <input type="radio" {...register("kind", "personal")} />
      {words.personal}
    </label>
    <label>
      <input type="radio" {...register("kind", "business")} />
      {words.business}
    </label>
  </fieldset>
  <Input field={field("vatId")} label={words.vatId} />
  <button>{words.submit}</button>
</form>
