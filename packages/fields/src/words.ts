import type { FormWords } from "@reliant/core";

/** The other languages' words come with their locales. */
export const englishWords: FormWords = {
  add: "Add",
  remove: "Remove",
  moveUp: "Move up",
  moveDown: "Move down",
  choose: "Choose…",
  yes: "Yes",
  no: "No",
  item: "Item",
  newEntry: "Name of a new entry",
};
