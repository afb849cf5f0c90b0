import type { Place, Run } from "@reliant/core/checks";
import { convertAt } from "@reliant/core/conversion";
import { isBlank, isData, isEqual } from "@reliant/core/values";
import type { FieldNode } from "./fieldNode";
import { familyOf } from "../schema/family";
import { mayBe } from "../schema/variants";

function converted(place: Place, input: unknown, run: Run): unknown {
  const value = isBlank(input) ? undefined : convertAt(place, input, run);
  return value === false && familyOf(place) === "boolean" ? undefined : value;
}

/** Whether a field itself differs from its initial value, after conversion. Fields and rows answer for themselves. */
export function isDirty(field: FieldNode, run: Run): boolean {
  const { variants, raw, initial } = field;
  if (variants.opens && [raw, initial].every((input) => isData(input) || isBlank(input))) {
    return mayBe(variants, "array") && field.length !== (Array.isArray(initial) ? initial.length : 0);
  }
  const { value } = field;
  if (value === initial || (isBlank(value) && isBlank(initial))) return false;
  if (!variants.outcomes.length) return !isEqual(value, initial);
  return !variants.outcomes.some((place) => isEqual(converted(place, value, run), converted(place, initial, run)));
}
