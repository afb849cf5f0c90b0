/** The CSV reader's advice is for a programmer. Each of these puts a part of it in terms of this page's controls. */
const rewordings: [advice: RegExp, onThisPage: string][] = [
  [/give its code page as the option "encoding".*/, "pick its code page under “CSV encoding”"],
  [/set the option "percent".*/, "pick one under “CSV percent”"],
  [/the option "shortRows" reads/, "“CSV short rows” can read"],
  [/The option "columns" maps.*/, "Rename the fields in the definition, or press “Infer a definition”"],
  [/(?:give|set) the option "locale".*/, "pick the file's language under “CSV locale”"],
  [/the option "locale"(?:, such as .*)?/, "“CSV locale”"],
];

export const inPageWords = (message: string): string =>
  rewordings.reduce((text, [advice, onThisPage]) => text.replace(advice, onThisPage), message);
