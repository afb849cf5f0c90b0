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

const toldForms = new WeakSet<Element>();

/**
 * A form none of whose controls is bound would post what nobody has checked. Its own controls may still be to come, so
 * before a submit this warns only of a name that ends in a field's, such as `form-0-title`.
 */
export function warnOfUnknownNames(
  model: FormModel,
  root: Element,
  findControls: () => Control[],
  atSubmit: boolean,
): void {
  const controls = findControls().filter(({ type }) => type !== "hidden");
  const endsInField = (control: Control): boolean =>
    !!model.keysOfName(/([a-z\d]*)\W*$/i.exec(control.name ?? "")![1]!)?.length;
  if (toldForms.has(root) || !controls.some((control) => atSubmit || endsInField(control))) return;
  toldForms.add(root);
  const names = [...new Set(controls.map((control) => `"${control.getAttribute("name")}"`))];
  console.warn(
    `bindForm has bound no control, since the schema has no field called ${names.slice(0, 10).join(", ")}. ` +
      "Name each control by its field's path, or bind it with bindField(path, element).",
  );
}
