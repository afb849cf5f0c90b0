import { Live } from "reliant-type";
import type { Language, Words } from "./languages";
import { Account } from "./schema";

export function bindSignUp(element: HTMLFormElement, save: (account: Account) => void) {
  let words: Words | undefined;

  const form = Live.form(Account, {
    initialValues: { kind: "personal" },
    mode: "onChange",
    onSubmit: save,
    // The locale has Reliant's own messages. Those of the two rules are ours.
    translate({ code, path }) {
      if (code !== "custom") return undefined;
      return path[0] === "username" ? words?.taken : words?.differ;
    },
  });
  // Binds each named control, fills data-error-for, and shows or hides data-field.
  form.bindForm(element);

  const username = element.querySelector(":has(> #username)")!;
  form.store.subscribeField("username", ({ validating }) => {
    username.ariaBusy = String(validating);
  });

  function setLanguage(language: Language) {
    words = language.words;
    form.store.setLocale(language.options.locale);
    for (const label of element.querySelectorAll<HTMLElement>("[data-word]"))
      label.textContent = words[label.dataset.word as keyof Words];
  }

  return { form, setLanguage };
}
