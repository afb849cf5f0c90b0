import { splitPath } from "@reliant/core/values";

/** The name of a list's row. */
export const rowName = (list: string, index: number): string => (list ? `${list}.${index}` : `${index}`);

/** The key under which a field stands in its parent. */
export const lastKey = (name: string): string => splitPath(name).pop()!;

/** Tells groups apart by the keys of their fields. One that stands inside its like is taken to be recursive. */
export const signatureOf = (names: readonly string[]): string => `\n${JSON.stringify(names.map(lastKey))}\n`;

const withoutSpacing = (text: string): string => text.replace(/[\s_-]/g, "").toLowerCase();

/** The label that the schema gives a row itself. Without one, a row's label only spells the key of its list. */
export function ownLabelOf(row: { name: string; label: string }): string | undefined {
  const listKey = splitPath(row.name)
    .filter((key) => !/^\d+$/.test(key))
    .pop();
  const isSpelt =
    listKey === undefined ? /^[\d ]+$/.test(row.label) : withoutSpacing(listKey) === withoutSpacing(row.label);
  return isSpelt ? undefined : row.label;
}
