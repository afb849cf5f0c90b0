// A row has a name, a box, and while the box is ticked a VAT number of 8 to 14 characters.
import { createElement as h } from "react";
import { field } from "../react.js";
import { INITIAL } from "../rule.js";

export const VAT_MESSAGE = "Enter 8 to 14 characters";

export const vatErrorOf = (text) => (text.length < 8 || text.length > 14 ? VAT_MESSAGE : undefined);

/** Every other row is a business. */
export const initialRowsOf = (count) =>
  Array.from({ length: count }, (_, index) =>
    index % 2 ? { name: INITIAL, business: false } : { name: INITIAL, business: true, vatId: "DE123456789" },
  );

export const row = (name, boxProps, vatId) =>
  h("fieldset", null, name, field("business", { ...boxProps, type: "checkbox" }), vatId);
