import { convertAt, isBlank, isData, isEqual, type Place, type Run } from "@reliant/core";
import type { Cell } from "./cell";
import { familyOf } from "./family";
import { mayBe } from "./shapes";

function converted(place: Place, input: unknown, run: Run): unknown {
  const value = isBlank(input) ? undefined : convertAt(place, input, run);
  return value === false && familyOf(place) === "boolean" ? undefined : value;
}

/** Whether a cell itself differs from its initial value, after conversion. Fields and rows answer for themselves. */
export function isDirty(cell: Cell, run: Run): boolean {
  const { shape, raw, initial } = cell;
  if (shape.opens && [raw, initial].every((input) => isData(input) || isBlank(input))) {
    return mayBe(shape, "array") && cell.length !== (Array.isArray(initial) ? initial.length : 0);
  }
  const { value } = cell;
  if (value === initial || (isBlank(value) && isBlank(initial))) return false;
  if (!shape.outcomes.length) return !isEqual(value, initial);
  return !shape.outcomes.some((place) => isEqual(converted(place, value, run), converted(place, initial, run)));
}
