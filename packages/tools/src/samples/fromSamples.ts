import { isKeyword, isSecretKey } from "@reliant/core/tree";
import { isPlainObject, readKey, writeKey } from "@reliant/core/values";
import { familyOf, scalarType } from "./scalars";

/** What is deeper than this is left unchecked, which keeps a definition well within the limits of the language. */
const MAX_LEVELS = 60;

/** The definition of a sample: one with fields for an object, and else whatever `Make.field` takes. */
export type DefinitionOf<Sample> = unknown extends Sample
  ? Record<string, unknown>
  : Sample extends readonly unknown[] | Date | Blob
    ? string | object
    : Sample extends object
      ? Record<string, unknown>
      : string;

type Definition = string | object;

/** Where in the samples some values were found. */
interface Spot {
  readonly findsChoices: boolean;
  /** The objects and arrays of each level above. */
  readonly above: readonly Set<unknown>[];
  /** Only a type string can stand here, so an object's fields cannot be said. */
  readonly needsText?: boolean;
}

const below = (spot: Spot, containers: unknown[]): Spot => ({ ...spot, above: [...spot.above, new Set(containers)] });

const orMissing = (definition: Definition): Definition =>
  typeof definition === "string" ? `${definition}?` : { optional: true, schema: definition };

function objectDefinition(objects: object[], spot: Spot): Definition {
  const valuesByKey = new Map<string, unknown[]>();
  for (const object of objects) {
    for (const key of Object.keys(object)) {
      const values = valuesByKey.get(key) ?? valuesByKey.set(key, []).get(key)!;
      if (readKey(object, key) !== undefined) values.push(readKey(object, key));
    }
  }
  const inside = below(spot, objects);
  const definition = {};
  for (const [key, values] of valuesByKey) {
    // A choice would copy a secret into the definition.
    const field = definitionOf(values, { ...inside, findsChoices: spot.findsChoices && !isSecretKey(key) });
    const name = key.replace(/\?$/, "\\?");
    if (values.length === objects.length) writeKey(definition, name, field);
    else if (typeof field === "string" || key.endsWith("\\")) writeKey(definition, name, orMissing(field));
    else writeKey(definition, `${key}?`, field);
  }
  return valuesByKey.size ? definition : "object";
}

function arrayDefinition(arrays: unknown[][], spot: Spot): Definition {
  const rows = arrays.flatMap((array) => Array.from(array));
  const present = rows.filter((row) => row !== undefined);
  const found = definitionOf(present, below(spot, arrays));
  const row = present.length < rows.length ? orMissing(found) : found;
  if (typeof row !== "string") return [row];
  return /[|?]/.test(row) ? `(${row})[]` : `${row}[]`;
}

/** The definition that accepts all of `values`, none of which is `undefined`. */
function definitionOf(values: unknown[], spot: Spot): Definition {
  const byFamily = new Map<string, unknown[]>();
  for (const value of values.filter((each) => each !== null)) {
    const family = familyOf(value);
    (byFamily.get(family) ?? byFamily.set(family, []).get(family)!).push(value);
  }
  const isCircular = values.some((value) => spot.above.some((level) => level.has(value)));
  if (!byFamily.size || byFamily.has("any") || isCircular || spot.above.length >= MAX_LEVELS) return "any";

  const nullable = values.includes(null);
  const isMixed = byFamily.size > 1;
  const needsText = spot.needsText || nullable || isMixed;
  const members = Array.from(byFamily, ([family, own]) => {
    if (family === "array") return arrayDefinition(own as unknown[][], { ...spot, needsText });
    if (family === "object" && !needsText && own.every(isPlainObject)) return objectDefinition(own, spot);
    return scalarType(family, own, spot.findsChoices && !isMixed);
  });
  if (!nullable && !isMixed) return members[0]!;

  // Bare words are a choice of words, unless one of them can only be a type.
  const types = [...new Set(members as string[])];
  const isPlain =
    types.length < 2 || types.some((type) => /^(string|number|boolean|date)$/.test(type) || !isKeyword(type));
  return [...types.map((type) => (isPlain ? type : `(${type})`)), ...(nullable ? ["null"] : [])].join("|");
}

function describe(samples: readonly unknown[], findsChoices: boolean): Definition {
  const present = samples.filter((sample) => sample !== undefined);
  const definition = definitionOf(present, { findsChoices, above: [] });
  if (present.length < samples.length) return orMissing(definition);
  return definition === "object" && present.every(isPlainObject) ? {} : definition;
}

/**
 * A plain definition that accepts the sample.
 * @example Smart.fromSample({ id: 1, tags: ["x"] }) // { id: "positive", tags: "string[]" }
 */
export const fromSample = <Sample>(sample: Sample): DefinitionOf<Sample> => describe([sample], false) as never;

/**
 * A plain definition that accepts all the samples. It finds optional and nullable fields, and small sets of choices.
 * @example Smart.fromSamples([{ id: 1, note: "a" }, { id: 2 }]) // { id: "positive", note: "string?" }
 */
export function fromSamples<Sample>(samples: readonly Sample[]): DefinitionOf<Sample> {
  if (!Array.isArray(samples) || !samples.length)
    throw new TypeError("fromSamples takes an array of one or more samples");
  return describe(Array.from(samples), true) as never;
}

/**
 * The type string that accepts a value. An object is `"object"`.
 * @example Smart.inferFieldType("ada@example.com") // "email"
 */
export const inferFieldType = (value: unknown): string =>
  value === undefined ? "any?" : (definitionOf([value], { findsChoices: false, above: [], needsText: true }) as string);
