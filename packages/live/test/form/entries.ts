/** The names and texts with which a page would post these values. */
export const entriesOf = (value, name = "") =>
  typeof value === "object"
    ? Object.entries(value).flatMap(([key, entry]) => entriesOf(entry, name ? `${name}.${key}` : key))
    : [[name, `${value}`]];
