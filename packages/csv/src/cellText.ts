/** A formula that is only a text, with which exporters keep a spreadsheet from dropping the zeros of `00420`. */
const TEXT_FORMULA = /^="((?:[^"]|"")*)"$/;

/** The text that a spreadsheet shows for a cell. No other formula is worked out. */
export function shownText(cell: string): string {
  const inner = cell.includes('="') ? TEXT_FORMULA.exec(cell.trim())?.[1] : undefined;
  return inner === undefined ? cell : inner.replace(/""/g, '"');
}

/** What a cell says, without the padding around it: nothing, if it is one of the words for a blank. */
export function textOf(cell: string, blanks: readonly string[]): string {
  const text = shownText(cell).trim();
  return blanks.length && blanks.includes(text) ? "" : text;
}
