import { typedUnder } from "../parts/record/compare";
import { idOf } from "../parts/record/identity";
import type { StoredRecord } from "../parts/record/record";
import type { SoughtRow } from "../parts/record/rowMatcher";
import type { FieldNode } from "../store/fieldNode";
import type { DraftEdit, RowEdit } from "./draftFormat";

const sought = (row: RowEdit, value: unknown): SoughtRow => ({
  owner: row,
  value,
  isNew: row.from === undefined,
  edited: { value },
});

/** Gives the position of each row of a draft among `theirs`, the server's rows of today without their secrets. */
export function findStoredRows(
  { owners, comparer }: StoredRecord,
  list: FieldNode,
  { rows = [], length = 0, ids }: DraftEdit,
  theirs: readonly unknown[],
): Map<object, number> {
  const known = rows.filter(({ from }) => from !== undefined);
  const matcher = owners.matcher(
    list,
    theirs,
    known.map(({ base }) => base),
  );
  const old = known.map((row) => sought(row, row.base));
  matcher.byId(old);
  // Rows that look the same without their secrets are told apart by their positions.
  for (const row of known) {
    const isInPlace = row.from! < theirs.length && comparer.same(typedUnder(list, "0"), row.base, theirs[row.from!]);
    if (isInPlace && !matcher.indexes.has(row) && !matcher.owners[row.from!]) matcher.pair(row, row.from!);
  }
  matcher.byContent(old);

  // A new row is among theirs if a save got through: this tab's, or that of a tab which had restored the row.
  const oldIds = new Set<string | undefined>(ids);
  theirs.forEach((row, index) => {
    if (!matcher.owners[index] && oldIds.has(idOf(row, matcher.idPath))) matcher.pair({}, index);
  });
  const growth = ids ? Infinity : theirs.length - length;
  for (const row of rows) {
    const { from, value, earlier = [] } = row;
    const mayBeThere = earlier.length ? growth + known.length > 0 : growth > 0 && matcher.hasFreeText(value);
    if (from === undefined && mayBeThere) matcher.byContent([value, ...earlier].map((form) => sought(row, form)));
  }
  return matcher.indexes;
}
