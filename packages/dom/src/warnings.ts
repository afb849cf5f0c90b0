import type { FormModel } from "@reliant/live";
import type { Control } from "./controls/control";

/** Only a warning, since other scripts use such attributes too, and markup may come long after `bindForm`. */
export function warnOfUnknownMark(attribute: string, name: string): void {
  console.warn(`${attribute}="${name}" names no field of the form's schema`);
}

const toldWords = new WeakMap<FormModel, Set<string>>();

const isTypedInto = ({ localName, type, readOnly }: Control): boolean =>
  !readOnly && (localName === "textarea" || (localName === "input" && !/^(hidden|checkbox|radio)$/.test(type)));

/** A type such as `"tel"` is no keyword, so it is a constant, and nobody means to have a constant typed in. */
export function warnOfLoneWord(model: FormModel, name: string, controls: readonly Control[]): void {
  const word = controls.some(isTypedInto) && model.typeOf(name).loneWord;
  const told = toldWords.get(model) ?? new Set();
  if (!word || told.has(word)) return;
  toldWords.set(model, told.add(word));
  console.warn(
    `"${name}" has a text control, but its type "${word}" is no keyword, so it accepts only the text ${word}. ` +
      `Write a type such as "string!" or "phone", or "=${word}" to mean the constant.`,
  );
}
