import { When } from "@reliant/core";
import { Docs, Smart } from "@reliant/tools";
import { Live } from "./live";

/**
 * Short names for the commonest tools.
 * @example Interface(Quick.fromSample({ id: 1, email: "ada@example.com" }))
 */
// Reading a property may run a getter, so a bundler could not drop a plain literal of these.
export const Quick = /* @__PURE__ */ (() => ({
  fromSample: Smart.fromSample,
  fromJsonSchema: Smart.fromJsonSchema,
  when: When.field,
  docs: Docs.generate,
  typescript: Docs.typescript,
  openapi: Docs.openapi,
  live: Live.validator,
  stream: Live.stream,
}))();

/** `Smart`, `When`, `Live` and `Docs` in one object. */
export const Extensions = { Smart, When, Live, Docs };
