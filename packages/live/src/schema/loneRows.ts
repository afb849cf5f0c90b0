import { outcomesOf, placesUnder, type Check, type Place } from "@reliant/core/checks";
import { opens } from "@reliant/core/tree";
import { isData } from "@reliant/core/values";
import { familyOf } from "./family";

/** All that the field at `place` may be, in any branch and in any member of the unions around it. */
function rivalsOf(place: Place): Place[] {
  const { parent, key = 0 } = place;
  if (!parent) return outcomesOf(place);
  return opens(parent.node) ? [...new Set(placesUnder(rivalsOf(parent), key).flatMap(outcomesOf))] : rivalsOf(parent);
}

const takesNoList = (place: Place): boolean =>
  ["constant", "string", "number", "boolean", "date", "file", "object"].includes(familyOf(place));

/** Controls and entries are read as a list wherever the field may be one. A branch for one value takes its only row. */
export function takingLoneRow(place: Place, check: Check): Check {
  const around = place.parent?.node;
  if (!around || !(around.kind === "when" || opens(around)) || opens(place.node)) return check;
  const isForOneValue = (): boolean =>
    outcomesOf(place).every(takesNoList) && rivalsOf(place).some(({ node }) => node.kind === "array");
  return (value, run, key) => {
    const isLoneRow = Array.isArray(value) && isForOneValue() && value.length < 2 && !isData(value[0]);
    return check(isLoneRow ? (value[0] ?? "") : value, run, key);
  };
}
