import { parseDefinition } from "../language/parseDefinition";
import { SchemaError } from "../messages/errors";
import { asComputed, whereActive } from "../tree/annotate";
import { treeOf, type Node, type ObjectNode } from "../tree/nodes";
import { nameOf, printType } from "../tree/print";
import { mapChildren, mayBeMissing } from "../tree/walk";
import type { Checked, InputOf, OutputOf } from "../types/definition";
import type {
  Merged,
  MergedDeep,
  MergeStrategy,
  NullableFields,
  PartialDeep,
  PartialBy,
  Renamed,
  RequiredBy,
} from "../types/mod";
import type { MergedOutline, OutlineOf } from "../types/narrow/outline";
import type { InterfaceSchema, Unpacked } from "../types/schema";
import type { Flat } from "../types/utilities";
import { withDefault } from "./constraints";
import { withOptions } from "./options";
import { renameFields } from "./rename";
import { schemaOf } from "./schema";

/** What `Mod.info` tells of a schema's direct fields. */
export interface SchemaInfo {
  fieldCount: number;
  requiredFields: number;
  optionalFields: number;
  fields: string[];
  /** Each field's type string, or `"object"` or `"array"`. */
  types: Record<string, string>;
}

function objectOf(schema: unknown, keys: readonly PropertyKey[] = []): ObjectNode {
  const node = treeOf(schema) ?? parseDefinition(schema);
  if (node.kind !== "object")
    throw new SchemaError(
      `Mod works on the schema of an object, but this is ${node.kind === "transform" ? "transformed" : nameOf(node)}`,
    );
  const unknown = keys.find((key) => !node.fields.has(String(key)));
  if (unknown !== undefined) throw new SchemaError("The schema has no such field", { path: [String(unknown)] });
  return node;
}

function mapFields<Output, Input>(
  schema: unknown,
  keys: readonly PropertyKey[] | undefined,
  change: (field: Node, key: string) => Node,
): InterfaceSchema<Output, Input> {
  return schemaOf(
    mapChildren(objectOf(schema, keys), (field, key) =>
      !keys || keys.map(String).includes(key!) ? change(field, key!) : field,
    ),
  );
}

function keepFields<Output, Input>(
  schema: unknown,
  keys: readonly PropertyKey[],
  listed: boolean,
): InterfaceSchema<Output, Input> {
  const node = objectOf(schema, keys);
  return schemaOf({
    ...node,
    default: undefined,
    fields: new Map([...node.fields].filter(([key]) => keys.map(String).includes(key) === listed)),
  });
}

const optional = (field: Node): Node => ({ ...field, optional: true, default: undefined });

const required = (field: Node): Node =>
  whereActive({ ...field, optional: false }, (branch) => ({ ...branch, optional: false, default: undefined }));

function partialDeep(node: Node, known = new Map<Node, Node>()): Node {
  let partial = known.get(node);
  if (!partial) {
    partial = mapChildren(node, (child) =>
      node.kind === "object" ? optional(partialDeep(child, known)) : partialDeep(child, known),
    );
    known.set(node, partial);
  }
  return partial;
}

function merge(first: ObjectNode, second: ObjectNode, choose: (a: Node, b: Node) => Node): ObjectNode {
  const fields = new Map(first.fields);
  for (const [key, field] of second.fields) fields.set(key, fields.has(key) ? choose(fields.get(key)!, field) : field);
  const rules = [...(first.rules ?? []), ...(second.rules ?? [])];
  const [ours, theirs] = [first.options?.context, second.options?.context];
  const context = ours && theirs && { context: [...new Set([...ours, ...theirs])] };
  return {
    ...first,
    fields,
    default: undefined,
    rules: rules.length ? rules : undefined,
    options: (first.options ?? second.options) && { ...first.options, ...second.options, ...context },
  };
}

function mergeDeep(first: Node, second: Node, strategy: MergeStrategy): Node {
  if (strategy === "first") return first;
  if (strategy === "second" || first.kind !== "object" || second.kind !== "object") return second;
  return {
    ...merge(first, second, (a, b) => mergeDeep(a, b, strategy)),
    optional: second.optional,
    nullable: second.nullable,
  };
}

/** Drops the labels, hints and messages that a schema's options put on its fields. Nested schemas keep their own. */
const withoutWording = (node: Node): Node =>
  mapChildren({ ...node, label: undefined, hint: undefined, messages: undefined }, (child) =>
    child.options ? child : withoutWording(child),
  );

const typeOf = (field: Node): string => printType({ ...field, default: undefined }) ?? nameOf(field);

type Schema<Output, Input, Outline = unknown> = InterfaceSchema<Output, Input, Outline>;

/**
 * Derives object schemas from others. Labels, messages, rules and computed values follow their fields.
 * @example const UserPatch = Mod.partial(Mod.omit(User, ["id"]));
 */
export const Mod = {
  /** Makes these fields optional, or all of them. A missing one stays missing: its default is dropped. */
  partial<O, I, K extends keyof O = keyof O>(
    schema: Schema<O, I>,
    keys?: readonly K[],
  ): Schema<PartialBy<O, K>, PartialBy<I, K>> {
    return mapFields(schema, keys, optional);
  },

  /** Makes these fields optional. */
  makeOptional<O, I, K extends keyof O>(
    schema: Schema<O, I>,
    keys: readonly K[],
  ): Schema<PartialBy<O, K>, PartialBy<I, K>> {
    return mapFields(schema, keys, optional);
  },

  /** Makes these fields required, or all of them. */
  required<O, I, K extends keyof O = keyof O>(
    schema: Schema<O, I>,
    keys?: readonly K[],
  ): Schema<RequiredBy<O, K>, RequiredBy<I, K>> {
    return mapFields(schema, keys, required);
  },

  /** Makes every field optional, at every level. */
  deepPartial<O, I>(schema: Schema<O, I>): Schema<PartialDeep<O>, PartialDeep<I>> {
    return schemaOf(partialDeep(objectOf(schema)));
  },

  /** Keeps only these fields. */
  pick<O, I, K extends keyof O, Outline = unknown>(
    schema: Schema<O, I, Outline>,
    keys: readonly K[],
  ): Schema<Flat<Pick<O, K>>, Flat<Pick<I, K & keyof I>>, Outline> {
    return keepFields(schema, keys, true);
  },

  /** Drops these fields. */
  omit<O, I, K extends keyof O, Outline = unknown>(
    schema: Schema<O, I, Outline>,
    keys: readonly K[],
  ): Schema<Flat<Omit<O, K>>, Flat<Omit<I, K>>, Outline> {
    return keepFields(schema, keys, false);
  },

  /** Adds fields, replacing those of the same name. */
  extend<O, I, const More extends Sound, Sound = Checked<More>, Outline = unknown>(
    schema: Schema<O, I, Outline>,
    definition: More,
  ): Schema<
    Merged<O, OutputOf<More>>,
    Merged<I, InputOf<More>>,
    { outline: MergedOutline<Unpacked<Outline>, OutputOf<More>, OutlineOf<More>> }
  > {
    return schemaOf(merge(objectOf(schema), objectOf(definition), (_, field) => field));
  },

  /** The fields of both. Where both have a field or an option, the second wins. */
  merge<O, I, O2, I2, Outline = unknown, Outline2 = unknown>(
    first: Schema<O, I, Outline>,
    second: Schema<O2, I2, Outline2>,
  ): Schema<Merged<O, O2>, Merged<I, I2>, { outline: MergedOutline<Unpacked<Outline>, O2, Unpacked<Outline2>> }> {
    return schemaOf(merge(objectOf(first), objectOf(second), (_, field) => field));
  },

  /** The fields of both. Where both have a field, `"first"` or `"second"` wins; `"merge"` joins nested objects too. */
  mergeDeep<O, I, O2, I2, Strategy extends MergeStrategy = "second">(
    first: Schema<O, I>,
    second: Schema<O2, I2>,
    strategy?: Strategy,
  ): Schema<MergedDeep<O, O2, Strategy>, MergedDeep<I, I2, Strategy>> {
    const chosen = strategy ?? "second";
    if (!["first", "second", "merge"].includes(chosen))
      throw new SchemaError('mergeDeep takes "first", "second" or "merge"');
    return schemaOf(merge(objectOf(first), objectOf(second), (a, b) => mergeDeep(a, b, chosen)));
  },

  /** Renames fields, from old name to new. Conditions follow, and rules go on seeing the old names. */
  rename<O, I, const Names extends { readonly [K in keyof O]?: string }>(
    schema: Schema<O, I>,
    names: Names,
  ): Schema<Renamed<O, Names>, Renamed<I, Names>> {
    const node = objectOf(schema, Object.keys(names));
    const renamed = renameFields(
      { ...node, default: undefined },
      new Map(Object.entries(names as Record<string, string>)),
    );
    if ((renamed as ObjectNode).fields.size < node.fields.size)
      throw new SchemaError("After this rename, two fields would have the same name");
    return schemaOf(renamed);
  },

  /** Gives fields the values that they take when missing. */
  defaults<O, I, K extends keyof I>(
    schema: Schema<O, I>,
    values: { readonly [Name in K]: I[Name] },
  ): Schema<RequiredBy<O, K>, PartialBy<I, K>> {
    return mapFields(schema, Object.keys(values), (field, key) => withDefault(field, values[key as K], key));
  },

  /** Lets each field be `null`. */
  nullable<O, I>(schema: Schema<O, I>): Schema<NullableFields<O>, NullableFields<I>> {
    return mapFields(schema, undefined, (field) => ({ ...field, nullable: true }));
  },

  /** Refuses unknown keys. */
  strict<O, I, Outline = unknown>(schema: Schema<O, I, Outline>): Schema<O, I, Outline> {
    return schemaOf(withOptions(objectOf(schema), { strict: true }));
  },

  /** Keeps unknown keys, even if the schema was strict. */
  passthrough<O, I>(schema: Schema<O, I>): Schema<O & Record<string, unknown>, I & Record<string, unknown>> {
    return schemaOf(withOptions(objectOf(schema), { strict: false, allowUnknown: true }));
  },

  /** Rewrites the type string of each field that has one. */
  transform<O, I>(
    schema: Schema<O, I>,
    change: (type: string, name: string) => string,
  ): Schema<Record<string, unknown>, Record<string, unknown>> {
    return mapFields(schema, undefined, (field, key) => {
      // Without its message, so that what `change` appends is part of the type.
      const type = printType({ ...field, default: undefined, message: undefined });
      const changed = type && change(type, key);
      if (changed === type) return field;
      const {
        label,
        hint,
        readOnly,
        optionLabels,
        messages,
        secret,
        computed,
        rules = field.kind === "when" ? field.whenTrue.rules : undefined,
      } = field;
      const typed = {
        ...(field.message && { message: field.message }),
        ...whereActive(parseDefinition(changed, [key]), (branch) => ({ ...branch, rules })),
        label,
        hint,
        readOnly,
        optionLabels,
        messages,
        secret,
      };
      const node = computed ? asComputed(typed, computed) : typed;
      return field.default === undefined ? node : withDefault(node, field.default, key);
    });
  },

  /** A copy. It keeps rules, secrets and the names of its context, and the other options only with `preserveOptions`. */
  clone<O, I, Outline = unknown>(
    schema: Schema<O, I, Outline>,
    options: { readonly preserveOptions?: boolean } = {},
  ): Schema<O, I, Outline> {
    const node = parseDefinition(schema);
    const context = node.options?.context;
    return schemaOf(options.preserveOptions ? node : { ...withoutWording(node), options: context ? { context } : {} });
  },

  /** Counts and describes the direct fields. */
  info<O, I>(schema: Schema<O, I>): SchemaInfo {
    const fields = [...objectOf(schema).fields];
    const optionalFields = fields.filter(([, field]) => mayBeMissing(field) || field.computed).length;
    return {
      fieldCount: fields.length,
      requiredFields: fields.length - optionalFields,
      optionalFields,
      fields: fields.map(([key]) => key),
      types: Object.fromEntries(fields.map(([key, field]) => [key, typeOf(field)])),
    };
  },
};
