import { tagOfLocale } from "@reliant/core/conversion";
import { keepMeaning } from "../schema/keepMeaning";
import type { Reading } from "../schema/valueType";
import { variantsUnder, type FieldVariants } from "../schema/variants";
import type { DraftEdit, DraftEntry, RowEdit } from "./draftFormat";

/** The language that a form reads text in, or `""` if it has none. */
export const languageOf = ({ locale, defaultLocale }: Reading): string => tagOfLocale(locale ?? defaultLocale) ?? "";

/** An entry's edits for a form whose language may be another, so that a number or a date keeps its meaning. */
export function editsFor({ edits, language }: DraftEntry, root: FieldVariants, now: Reading): readonly DraftEdit[] {
  if (language === undefined || language === languageOf(now)) return edits;
  const then = { locale: language || undefined, origin: now.origin };

  function editIn(top: FieldVariants, edit: DraftEdit): DraftEdit {
    const variants = edit.path.reduce(variantsUnder, top);
    const keep = (value: unknown): unknown => keepMeaning(value, variants, then, now);
    const rows = edit.rows?.map((row) => rowIn(variantsUnder(variants, "0"), row));
    return { ...edit, value: keep(edit.value), bases: edit.bases?.map(keep), rows };
  }

  function rowIn(variants: FieldVariants, row: RowEdit): RowEdit {
    const keep = (value: unknown): unknown => keepMeaning(value, variants, then, now);
    const inRow = row.edits?.map((edit) => editIn(variants, edit));
    return { ...row, base: keep(row.base), value: keep(row.value), earlier: row.earlier?.map(keep), edits: inRow };
  }
  return edits.map((edit) => editIn(root, edit));
}
