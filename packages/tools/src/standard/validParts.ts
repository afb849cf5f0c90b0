import { isData, lazyData, readKey } from "@reliant/core/values";
import { andThen, orElse } from "./library";

// Zod and Valibot skip the refinement of a group while any field in it lacks its type. A step of a wizard would then
// pass for as long as a later step is blank. So a form runs such a refinement on the fields that are valid.

/** The paths of a group's issues, from that group. */
export type InvalidPaths = readonly (readonly unknown[])[];

function viewOf(group: object, invalid: InvalidPaths, refuseRead: () => never): unknown {
  const read = (key: string): unknown => {
    const below = invalid.filter(([first]) => String(first) === key).map((path) => path.slice(1));
    const value = readKey(group, key);
    if (!below.length) return value;
    return isData(value) && below.every(({ length }) => length) ? viewOf(value, below, refuseRead) : refuseRead();
  };
  const keys = (): string[] => [...new Set([...Object.keys(group), ...invalid.map(([first]) => String(first))])];
  return lazyData(Array.isArray(group), keys, read);
}

/** The issues that `refine` finds in `group`. It has none if it reads an invalid field, or throws. */
export function refineValidParts<Found>(
  group: unknown,
  invalid: InvalidPaths,
  refine: (view: unknown) => readonly Found[] | Promise<readonly Found[]>,
): readonly Found[] | Promise<readonly Found[]> {
  if (!isData(group) || invalid.some(({ length }) => !length)) return [];
  let hasReadInvalid = false;
  const view = viewOf(group, invalid, () => {
    hasReadInvalid = true;
    throw new Error("This field is not valid yet");
  });
  return orElse(
    () => andThen(refine(view), (issues) => (hasReadInvalid ? [] : issues)),
    () => [],
  );
}
