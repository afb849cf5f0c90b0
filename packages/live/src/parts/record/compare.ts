import { outcomesOf, type Run } from "@reliant/core/checks";
import { isBlank, isData, readKey } from "@reliant/core/values";
import type { InForce } from "../../schema/describe";
import { mayBe, variantsUnder, type FieldVariants } from "../../schema/variants";
import { meansSame } from "../../store/dirty";

/** A field, or only what the schema allows there. */
export type Typed = Partial<InForce> & { readonly variants: FieldVariants };

/** Compares two values of one field. */
export type Comparison = (field: Typed, a: unknown, b: unknown) => boolean;

/** The keys that any of these values has. */
export const keysIn = (...values: unknown[]): string[] => [
  ...new Set(values.flatMap((value) => (isData(value) ? Object.keys(value) : []))),
];

export const typedUnder = ({ variants }: Typed, key: string): Typed => ({ variants: variantsUnder(variants, key) });

export const isComputed = ({ variants }: Typed): boolean =>
  variants.declared.length > 0 && variants.declared.flatMap(outcomesOf).every((place) => place.isComputed);

/** Text without what a server commonly tidies: case, spaces and punctuation. */
const essence = (text: string): string => text.toLowerCase().replace(/[\s!-/:-@[-`{-~]/g, "");

/** Compares the values of a record, where `"2"` is `2`, a blank is a blank, and computed fields do not count. */
export class Comparer {
  constructor(private readonly run: Run) {}

  /** Whether two values mean the same. */
  readonly same: Comparison = (field, a, b) => this.compare(field, a, b, this.same);

  /** Whether two values mean the same, or are text that differs only as a server might tidy it. */
  readonly alike: Comparison = (field, a, b) => {
    const areTexts = typeof a === "string" && typeof b === "string" && !mayBe(field.variants, "number");
    return (areTexts && essence(a) === essence(b)) || this.compare(field, a, b, this.alike);
  };

  private compare(field: Typed, a: unknown, b: unknown, inside: Comparison): boolean {
    if (a === b || isComputed(field)) return true;
    const areGroups = field.variants.opens && [a, b].every((one) => isData(one) || isBlank(one));
    if (!areGroups) return meansSame(field, a, b, this.run);
    const [lengthOfA, lengthOfB] = [a, b].map((one) => (Array.isArray(one) ? one.length : 0));
    return (
      lengthOfA === lengthOfB &&
      keysIn(a, b).every((key) => inside(typedUnder(field, key), readKey(a, key), readKey(b, key)))
    );
  }
}
