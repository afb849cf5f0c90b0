import { textFormat } from "./format";

// Written out, because the engine runs a counted repeat as a loop, which takes twice as long.
const pattern = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ "^xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx$".replace(/x/g, "[\\da-fA-F]"),
);

export const isUuid = (text: string): boolean => pattern.test(text);

export const uuid = textFormat("invalid_uuid", "Enter a valid UUID", isUuid);
