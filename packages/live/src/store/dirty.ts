import { outcomesOf, type Place, type Run } from "@reliant/core/checks";
import { convertAt } from "@reliant/core/conversion";
import { isBlank, isData, isEqual } from "@reliant/core/values";
import { familyOf } from "../schema/family";
import type { InForce } from "../schema/describe";
import { isTextChoice, mayBe, type FieldVariants } from "../schema/variants";
import type { FieldNode } from "./fieldNode";

function converted(place: Place, input: unknown, run: Run): unknown {
  const value = isBlank(input) ? undefined : convertAt(place, input, run);
  return value === false && familyOf(place) === "boolean" ? undefined : value;
}

/** Whether two values of a field mean the same, after the conversion of the branch in force. */
export function meansSame(
  field: Partial<InForce> & { variants: FieldVariants },
  a: unknown,
  b: unknown,
  run: Run,
): boolean {
  if (a === b || (isBlank(a) && isBlank(b))) return true;
  const { variants, branch, active } = field;
  // To try each member of a choice would make a long list of choices quadratic.
  if ([a, b].every((value) => isBlank(value) || isTextChoice(variants, value))) return false;
  const places = active && branch ? outcomesOf(branch) : variants.outcomes;
  return isEqual(a, b) || places.some((place) => isEqual(converted(place, a, run), converted(place, b, run)));
}

/** Whether a difference in this field is no change to what the form sends. */
function isIgnored(field: FieldNode): boolean {
  const { parent, place, variants, cleanValue } = field;
  if (place?.isComputed || (cleanValue !== undefined && field.value === cleanValue)) return true;
  // A key that the schema lacks is never active, but it may be the id that tells two rows apart.
  return (!field.active && variants.outcomes.length > 0) || (!!parent && isIgnored(parent));
}

/** Whether a field itself differs from its initial value. The fields and rows inside it answer for themselves. */
export function isDirty(field: FieldNode, run: Run): boolean {
  const { variants, raw, initial } = field;
  const isGroup = variants.opens && [raw, initial].every((input) => isData(input) || isBlank(input));
  const differs = isGroup
    ? mayBe(variants, "array") && field.length !== (Array.isArray(initial) ? initial.length : 0)
    : !meansSame(field, field.value, initial, run);
  return differs && !isIgnored(field);
}
