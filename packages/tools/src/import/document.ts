import { SchemaError } from "@reliant/core";
import { hasOwn, isContainer, isPlainObject, readKey, type Bag } from "@reliant/core/values";
import { annotations, faultOf, ignored, isNames, patternOf } from "./keywords";

/** How deep schemas may stand in each other. */
const MAX_NESTING = 100;

/** The options of `Smart.fromJsonSchema`. */
export interface FromJsonSchemaOptions {
  /** Skip keywords that JSON Schema does not define, and formats that are not checked here, instead of throwing. */
  readonly ignoreUnknown?: boolean;
  /**
   * Also do what changes data: fill in each `default`, refuse blank text where it is required, and give `date-time` and
   * `time` their controls, in the form's time zone. The output is still valid under the document.
   */
  readonly form?: boolean;
}

/** One schema of the document, checked and with its references followed. `false` is a schema with no types. */
export interface Part {
  readonly pointer: string;
  /** The keywords that hold plain values. */
  readonly values: Bag;
  /** Its annotations, such as `title`. */
  readonly notes: Bag;
  /** It applies whatever the values are: some way leads here that goes through no branch, list or test. */
  isUnconditional?: boolean;
  types?: string[];
  /** What `$ref` and `allOf` add. */
  readonly also: Part[];
  anyOf?: Part[];
  oneOf?: Part[];
  not?: Part;
  if?: Part;
  then?: Part;
  else?: Part;
  prefixItems?: Part[];
  items?: Part;
  contains?: Part;
  properties?: Map<string, Part>;
  patternProperties?: [RegExp, Part][];
  additionalProperties?: Part;
  propertyNames?: Part;
  /** What the presence of a key demands of its object. */
  readonly dependents: [string, Part][];
}

/** `parts` and all that their `$ref` and `allOf` add. */
export function flatten(parts: Part[]): Part[] {
  const found = new Set(parts);
  for (const { also } of found) for (const part of also) found.add(part);
  return [...found];
}

/** Whether a part says anything of its own. A bare `$ref` does not, and so shares the node of its target. */
export function demandsSomething({
  pointer,
  values,
  notes,
  isUnconditional,
  also,
  dependents,
  ...others
}: Part): boolean {
  const { $schema, ...said } = values;
  return (
    dependents.length > 0 || [...Object.values(said), ...Object.values(others)].some((value) => value !== undefined)
  );
}

/** Whether this is the schema `false`, or `not: {}` as draft-04 writes it. */
export const isFalse = (part: Part | undefined): boolean =>
  part?.types?.length === 0 || (!!part?.not && !flatten([part.not]).some(demandsSomething));

const types = ["null", "boolean", "string", "number", "integer", "array", "object"];

const IGNORE_HINT = ". To skip unknown keywords and formats, pass { ignoreUnknown: true }";

function refuse(keyword: string, pointer: string, fault: string): never {
  throw new SchemaError(`"${keyword}" at ${pointer} ${fault}`);
}

const tooDeep = (pointer: string): SchemaError =>
  new SchemaError(`The schema at ${pointer} is nested more than ${MAX_NESTING} levels deep`);

const step = (pointer: string, key: string | number): string =>
  `${pointer}/${`${key}`.replace(/~/g, "~0").replace(/\//g, "~1")}`;

const partAt = (pointer: string, values: Bag = {}): Part => ({ pointer, values, notes: {}, also: [], dependents: [] });

/** The parts that apply to the very value that `part` applies to. */
const inPlace = (part: Part): Part[] =>
  [
    part.also,
    part.anyOf,
    part.oneOf,
    part.not,
    part.if,
    part.then,
    part.else,
    part.dependents.map(([, each]) => each),
  ].flatMap((inner) => inner ?? []);

function markUnconditional(root: Part): void {
  const found = new Set([root]);
  // The set grows as it is walked.
  for (const part of found) {
    part.isUnconditional = true;
    const { also, properties, prefixItems = [], items = [], additionalProperties = [] } = part;
    for (const inner of [also, [...(properties?.values() ?? [])], prefixItems, items, additionalProperties].flat())
      found.add(inner);
  }
}

/** Reads every schema that the root leads to, and refuses what cannot be enforced with its keyword and place. */
export function readDocument(root: unknown, { ignoreUnknown }: FromJsonSchemaOptions): Part {
  const known = new Map<unknown, Part>();
  // A queue, since a large API may lead through more references in a row than the stack has room for.
  const unread: (() => void)[] = [];
  const isDraft4 = /\/draft-04\//.test(`${readKey(root, "$schema")}`);
  const idKeyword = isDraft4 ? "id" : "$id";
  const id = readKey(root, idKeyword) ?? readKey(root, "$id");
  const base = typeof id === "string" ? id.replace(/#$/, "") : "";
  /** The places of schemas with an address of their own, against which the references in them would resolve. */
  const embedded: string[] = [];

  function follow(reference: unknown, pointer: string): Part {
    const [address, fragment = ""] =
      typeof reference === "string" ? reference.split("#") : refuse("$ref", pointer, "must be text");
    if ((address && address !== base) || !/^(\/|$)/.test(fragment))
      refuse(
        "$ref",
        pointer,
        `is ${JSON.stringify(reference)}, but only JSON Pointers into this document are followed`,
      );
    const outer = !address && embedded.find((place) => `${pointer}/`.startsWith(`${place}/`));
    if (outer) refuse("$ref", pointer, `is relative to the "${idKeyword}" at ${outer}, which is not followed`);
    let target = root;
    try {
      for (const key of decodeURIComponent(fragment).split("/").slice(1)) {
        const name = key.replace(/~1/g, "/").replace(/~0/g, "~");
        target = isContainer(target) && hasOwn(target, name) ? target[name] : undefined;
      }
    } catch {
      target = undefined;
    }
    if (target === undefined) refuse("$ref", pointer, `is ${JSON.stringify(reference)}, which leads nowhere`);
    return read(target, `#${fragment}`, 0);
  }

  function read(schema: unknown, pointer: string, depth: number): Part {
    if (typeof schema === "boolean") return { ...partAt(pointer), types: schema ? undefined : [] };
    if (!isPlainObject(schema)) throw new SchemaError(`The schema at ${pointer} must be an object or a boolean`);
    if (known.has(schema)) return known.get(schema)!;
    if (depth > MAX_NESTING) throw tooDeep(pointer);
    const part = partAt(pointer);
    known.set(schema, part);
    unread.push(() => fill(part, schema, depth));
    return part;
  }

  /** Notes an identifier. One that is only a fragment moves no reference. */
  function identify(value: unknown, pointer: string): void {
    if (typeof value !== "string" || /^(#|$)/.test(value)) return;
    if (!isDraft4 && !ignoreUnknown) refuse(idKeyword, pointer, `cannot be enforced${IGNORE_HINT}`);
    embedded.push(pointer);
  }

  function fill(part: Part, given: Bag, depth: number): void {
    const { pointer } = part;
    // In draft-04, a reference stands for its whole object.
    const schema = isDraft4 && given.$ref !== undefined ? { $ref: given.$ref } : given;
    for (const keyword of annotations) part.notes[keyword] = given[keyword];
    if (given.title !== undefined && typeof given.title !== "string") refuse("title", pointer, "must be text");
    if (given !== root) identify(schema[idKeyword], pointer);

    for (const [keyword, value] of Object.entries(schema)) {
      if (value === undefined || ignored.test(keyword) || [...annotations, idKeyword, "$id"].includes(keyword))
        continue;
      const fail = (fault: string): never => refuse(keyword, pointer, fault);
      const one = (inner = value, at = step(pointer, keyword)): Part => read(inner, at, depth + 1);
      const list = (): Part[] =>
        Array.isArray(value) && value.length
          ? value.map((inner, index) => one(inner ?? null, step(step(pointer, keyword), index)))
          : fail("must be a list of one or more schemas");
      const byKey = (): [string, Part][] =>
        Object.entries(isPlainObject(value) ? value : fail("must be an object")).map(([key, inner]) => {
          const at = step(step(pointer, keyword), key);
          return [
            key,
            /^dependen(cies|tRequired)$/.test(keyword) && isNames(inner)
              ? partAt(at, { required: inner })
              : one(inner ?? null, at),
          ];
        });
      const compile = (source: string): RegExp => {
        try {
          return patternOf(source);
        } catch (error) {
          return fail(`holds a bad pattern. ${(error as Error).message}`);
        }
      };

      switch (keyword) {
        case "type":
          part.types = [value].flat() as string[];
          if (!part.types.length || !part.types.every((type) => types.includes(type)))
            fail(`must be among ${types.join(", ")}`);
          break;
        case "$ref":
          part.also.push(follow(value, pointer));
          break;
        case "allOf":
          part.also.push(...list());
          break;
        case "anyOf":
        case "oneOf":
        case "prefixItems":
          part[keyword] = list();
          break;
        case "items":
          if (!Array.isArray(value)) part.items = one();
          else if (schema.prefixItems) fail('must be one schema beside "prefixItems"');
          else part.prefixItems = list();
          break;
        case "additionalItems":
          if (Array.isArray(schema.items)) part.items = one();
          break;
        case "not":
        case "if":
        case "then":
        case "else":
        case "contains":
        case "additionalProperties":
        case "propertyNames":
          part[keyword] = one();
          break;
        case "properties":
          part.properties = new Map(byKey());
          break;
        case "patternProperties":
          part.patternProperties = byKey().map(([source, inner]) => [compile(source), inner]);
          break;
        case "dependencies":
        case "dependentRequired":
        case "dependentSchemas":
          part.dependents.push(...byKey());
          break;
        default: {
          const fault = faultOf(keyword, value);
          if (fault) fail(fault);
          if (fault === false) part.values[keyword] = keyword === "pattern" ? compile(value as string) : value;
          else if (!ignoreUnknown)
            fail(`cannot be enforced${keyword === "format" ? ` for ${JSON.stringify(value)}` : ""}${IGNORE_HINT}`);
        }
      }
    }
    if (schema.nullable && !part.types && !ignoreUnknown)
      refuse("nullable", pointer, `has no effect without "type" beside it${IGNORE_HINT}`);
    if (schema.nullable) part.types?.push("null");
    for (const side of ["Minimum", "Maximum"]) {
      if (schema[`exclusive${side}`] === true && schema[side.toLowerCase()] === undefined)
        refuse(`exclusive${side}`, pointer, `has no effect without "${side.toLowerCase()}" beside it`);
    }
  }

  const first = read(root, "#", 0);
  for (const next of unread) next();
  const cleared = new Set<Part>();
  const refuseLoops = (part: Part, way: Part[]): void => {
    if (way.includes(part))
      refuse("$ref", way[way.length - 1]!.pointer, "leads back to itself without entering the value");
    if (way.length > MAX_NESTING) throw tooDeep(part.pointer);
    if (!cleared.has(part)) for (const next of inPlace(part)) refuseLoops(next, [...way, part]);
    cleared.add(part);
  };
  for (const part of known.values()) refuseLoops(part, []);
  markUnconditional(first);
  return first;
}
