// What the writer of rejected rows and the reader agree on.

/** The columns that come before the file's own. */
export const REJECTS_COLUMNS = ["Rejected row", "Reason for rejection"];

export const isRejectsHeader = (cells: readonly string[]): boolean =>
  REJECTS_COLUMNS.every((name, index) => cells[index]?.trim() === name);

// A formula may start a cell, or follow a sign at which a spreadsheet with other settings would start one.
const UNGUARDED = /^(?=['"\s]*[=+\-@＝＋－＠]|'*[\t\r])|(?<=[,;|\t\r\n])(?=['"]*[=+\-@＝＋－＠])/g;
const GUARDED = /^'(?=['"\s]*[=+\-@＝＋－＠]|'*[\t\r])|(?<=[,;|\t\r\n])'(?=['"]*[=+\-@＝＋－＠])/g;

/** Puts an apostrophe before all that could run as a formula. */
export const guardFormulas = (text: string): string => text.replace(UNGUARDED, "'");

/** Undoes `guardFormulas`. */
export const unguardFormulas = (text: string): string => text.replace(GUARDED, "");
