import { unicodePattern } from "../values/unicodePattern";
import { textFormat } from "./format";

const plainEmail = /^[\w+-]+(?:\.[\w+-]+)*@(?:[a-z\d]+(?:-+[a-z\d]+)*\.)+[a-z]{2,}$/;
const anyEmail = /* @__PURE__ */ unicodePattern(
  "^(?!\\.)(?!.*(?:\\.[.@]|\\p{DI}))[\\p{L}\\p{M}\\p{N}.!#$%&'*+/=?^_`{|}~-]+@(?:(?!-)[\\p{L}\\p{M}\\p{N}-]{1,63}(?<!-)\\.)+(?!-|\\d+$)[\\p{L}\\p{M}\\p{N}-]{2,63}(?<!-)$",
);

/**
 * A dot-atom, `@` and a dotted domain, without the letters and marks that Unicode says show as nothing (`DI`).
 * Up to 64 characters no label can be too long, so the cheaper pattern may answer.
 */
export const isEmail = (text: string): boolean =>
  (text.length < 65 && plainEmail.test(text)) || (text.length < 255 && text.includes("@") && anyEmail().test(text));

export const email = textFormat("invalid_email", "Enter a valid email address", isEmail);
