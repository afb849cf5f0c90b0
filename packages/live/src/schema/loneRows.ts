import { outcomesOf, placesUnder, type Check, type Place } from "@reliant/core/checks";
import { opens } from "@reliant/core/tree";
import { isData } from "@reliant/core/values";
import { familyOf } from "./family";

/** All that the field at `place` may be, in any branch and in any member of the unions around it. */
function rivalsOf(place: Place): Place[] {
  const { parent, key } = place;
  if (!parent) return outcomesOf(place);
  const around = rivalsOf(parent);
  if (!opens(parent.node)) return around;
  // A row, a position or an entry has no key of its own, so it may meet any field of another group.
  const others = around.filter((group) => group !== parent);
  const rivals = key === undefined ? others.flatMap(({ children }) => children) : placesUnder(others, key);
  return [...new Set([place, ...rivals].flatMap(outcomesOf))];
}

const takesNoList = (place: Place): boolean =>
  ["constant", "string", "number", "boolean", "date", "file", "object"].includes(familyOf(place));

/** Whether a value is a list of one plain value at most. */
export const isLoneRow = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length < 2 && !isData(value[0]);

/** Controls and entries are read as a list wherever the field may be one. A branch for one value takes its only row. */
export function takingLoneRow(place: Place, check: Check): Check {
  const around = place.parent?.node;
  if (!around || !(around.kind === "when" || opens(around)) || opens(place.node)) return check;
  const isForOneValue = (): boolean =>
    outcomesOf(place).every(takesNoList) && rivalsOf(place).some(({ node }) => node.kind === "array");
  return (value, run, key) => {
    return check(isLoneRow(value) && isForOneValue() ? (value[0] ?? "") : value, run, key);
  };
}
