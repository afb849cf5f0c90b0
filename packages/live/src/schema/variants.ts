import { SchemaError } from "@reliant/core";
import { outcomesOf, type Place } from "@reliant/core/checks";
import { isComparedWithSecret, isFixed, isSecretKey, keywordOf, opens, treeOf, type Node } from "@reliant/core/tree";
import { familyOf } from "./family";

/** All that one field may be, whatever the values: a place for each branch and member. None inside unchecked data. */
export interface FieldVariants {
  /** The field where it is declared, and the branches, members and wrapped nodes below that. */
  readonly declared: readonly Place[];
  readonly outcomes: readonly Place[];
  /** It may have declared fields or rows. */
  readonly opens: boolean;
  /** It may hold data that the schema says nothing about, so any key leads somewhere. */
  readonly free: boolean;
}

const freeFamilies = ["any", "unknown", "json", "standard"];

/** The variants of a field that is declared at any of these places. */
export function variantsOf(declared: readonly Place[], insideFreeData = false): FieldVariants {
  // The members of a recursive union lead to the same places, which would otherwise double with each level.
  const outcomes = [...new Set(declared.flatMap(outcomesOf))];
  const isFree = (place: Place): boolean =>
    freeFamilies.includes(familyOf(place)) ||
    (familyOf(place) === "object" && (place.node.kind === "keyword" || place.settings.unknownKeys === "keep"));
  return {
    declared,
    outcomes,
    opens: outcomes.some(({ node }) => opens(node)),
    free: insideFreeData || outcomes.some(isFree),
  };
}

/** Nearly every field is declared once, and all rows of a list at the same place. */
const soleVariants = new WeakMap<Place, FieldVariants>();

/** The variants of what stands under `key`. */
export function variantsUnder({ outcomes, free }: FieldVariants, key: string): FieldVariants {
  const sole = outcomes.length === 1 ? outcomes[0]!.child(key) : undefined;
  if (sole) return soleVariants.get(sole) ?? soleVariants.set(sole, variantsOf([sole])).get(sole)!;
  const declared = outcomes.flatMap((place) => place.child(key) ?? []);
  return variantsOf(declared, free && !declared.length);
}

const textChoices = new WeakMap<FieldVariants, Set<unknown>>();

/** Whether a field is a choice, and `value` is one of its texts as written. Such a value needs no conversion. */
export function isTextChoice(variants: FieldVariants, value: unknown): boolean {
  if (variants.outcomes.length < 2 || typeof value !== "string") return false;
  if (!textChoices.has(variants)) {
    const constants = variants.outcomes.map(({ node }) => node.kind === "constant" && node.value);
    textChoices.set(variants, new Set(constants.every((one) => typeof one === "string") ? constants : []));
  }
  return textChoices.get(variants)!.has(value);
}

/** Whether the schema has such a field. */
export const exists = (variants: FieldVariants): boolean => variants.free || variants.outcomes.length > 0;

/** Whether a field may be of this family, such as `"array"` or `"boolean"`. */
export const mayBe = (variants: FieldVariants, family: string): boolean =>
  variants.outcomes.some((place) => familyOf(place) === family);

/** Whether `key` is a row of this field. Only inside unchecked data does the look of the key decide. */
export const isRowOf = (variants: FieldVariants, key: string): boolean =>
  /^(0|[1-9]\d*)$/.test(key) && (variants.opens ? mayBe(variants, "array") || mayBe(variants, "tuple") : true);

/** Whether the value under `key` must not go back to a page. */
export const isSecret = (variants: FieldVariants, key: string): boolean =>
  isSecretKey(key) ||
  [...variants.declared, ...variants.outcomes].some(({ node }) => !variants.opens && isComparedWithSecret(node)) ||
  variants.outcomes.some(({ settings, node }) => settings.secret || keywordOf(node)?.code === "invalid_password");

/** The place that says most about a field: the first in which it is active. */
export const mainOutcome = ({ outcomes }: FieldVariants): Place | undefined =>
  outcomes.find(({ node }) => !isFixed(node)) ?? outcomes[0];

/** The node that gives a field its default, if it has one. */
export const nodeWithDefault = (variants: FieldVariants): Node | undefined =>
  [...variants.declared, mainOutcome(variants)].find((place) => place?.node.default !== undefined)?.node;

/** The tree of what somebody gave as a schema. */
export function schemaTree(schema: unknown): Node {
  const node = treeOf(schema);
  if (node) return node;
  throw new SchemaError(
    "~standard" in Object(schema)
      ? "This is a schema of another library: wrap it in fromStandard(…)"
      : "Expected a schema: wrap a definition in Interface(…)",
  );
}
