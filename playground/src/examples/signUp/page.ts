import { Live } from "reliant-type";
import type { Language, Words } from "./languages";
import { Account } from "./schema";

export function bindSignUp(
  element: HTMLFormElement,
  { options, words }: Language,
  save: (account: Account) => void,
) {
  const form = Live.form(Account.withOptions(options), {
    initialValues: { kind: "personal" },
    mode: "onChange",
    onSubmit: save,
  });
  // Binds each named control, fills data-error-for, and shows or hides data-field.
  form.bindForm(element);

  const username = element.querySelector(":has(> #username)")!;
  form.store.subscribeField("username", ({ validating }) => {
    username.ariaBusy = String(validating);
  });

  for (const label of element.querySelectorAll<HTMLElement>("[data-word]"))
    label.textContent = words[label.dataset.word as keyof Words];

  return form;
}
