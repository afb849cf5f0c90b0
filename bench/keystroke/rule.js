// Every field of every form is text of 2 to 50 characters.
export const INITIAL = "Ada";
export const MESSAGE = "Enter 2 to 50 characters";

export const errorOf = (text) => (text.length < 2 || text.length > 50 ? MESSAGE : undefined);

export const fill = (names, make) => Object.fromEntries(names.map((name) => [name, make()]));

export const initialValuesOf = (names) => fill(names, () => INITIAL);
