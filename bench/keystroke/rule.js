// A text field takes 2 to 50 characters. It starts at the least, so that one key makes it wrong and the next right.
export const INITIAL = "Al";
export const MESSAGE = "Enter 2 to 50 characters";

export const errorOf = (text) => (text.length < 2 || text.length > 50 ? MESSAGE : undefined);

export const namesOf = (size) => Array.from({ length: size }, (_, index) => `field${index}`);

export const fill = (names, make) => Object.fromEntries(names.map((name) => [name, make()]));

export const initialValuesOf = (names) => fill(names, () => INITIAL);
