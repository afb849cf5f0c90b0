import { fitsLength } from "../values/textLength";
import { unicodePattern } from "../values/unicodePattern";
import { textFormat } from "./format";

const passwordParts = /* @__PURE__ */ ["Ll", "Lu", "Nd"].map((category) => unicodePattern(`\\p{${category}}`));

export const isPassword = (text: string): boolean =>
  fitsLength(text, 8, 128) && passwordParts.every((part) => part().test(text));

export const password = textFormat(
  "invalid_password",
  "Use 8 to 128 characters, with a lower-case letter, an upper-case letter and a digit",
  isPassword,
);
