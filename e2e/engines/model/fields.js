// The controls of the form under test. The model and the three pages read this list.

const field = (name, type = "text", more = {}) => ({ name, type, ...more });

export const seatFields = [
  field("name"),
  field("wish", "text", { usesControl: true }),
  field("vip", "checkbox"),
  field("meal", "radio", { options: ["fish", "veg"] }),
  field("side", "select", { options: ["", "aisle", "window"] }),
];

export const fields = [
  field("title"),
  // The page's own handler puts this text in capitals.
  field("code", "text", { capitals: true }),
  // React and Vue do not register this control, but give it a value and a handler.
  field("nick", "text", { controlled: true }),
  // And this one has the props of `control`.
  field("motto", "text", { usesControl: true }),
  field("notes", "textarea"),
  field("address.city"),
  field("count", "number"),
  field("day", "date"),
  field("agree", "checkbox"),
  field("tags", "checkbox", { options: ["a", "b", "c"] }),
  field("kind", "radio", { options: ["personal", "business"] }),
  field("vatId"),
  // This control stays on the page while its field is inactive.
  field("reason", "text", { stays: true }),
  field("role", "select", { options: ["", "admin", "guest"] }),
  field("days", "select", { options: ["mon", "tue", "wed"], attributes: { multiple: true } }),
  field("token", "hidden"),
  field("labels", "none", { options: ["x", "y,z"] }),
];

export const isFlag = ({ type, options }) => type === "checkbox" && !options;

export const isList = ({ type, options, attributes }) =>
  !!options && (type === "checkbox" || type === "none" || !!attributes?.multiple);

/** A field of a row, under its full name. Its `part` names it in every row at once. */
export const inSeat = (index, field) => ({
  ...field,
  name: `seats.${index}.${field.name}`,
  part: `seats.${field.name}`,
});

/** Every field, when there are so many rows. */
export const fieldsWith = (rowCount) => [
  ...fields,
  ...Array.from({ length: rowCount }, (_, index) => seatFields.map((field) => inSeat(index, field))).flat(),
];
