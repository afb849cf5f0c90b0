import { parseDefinition } from "../language/parseDefinition";
import { isKeyType, KEY_TYPES, parseType } from "../language/parseType";
import { SchemaError } from "../messages/errors";
import type { KeywordNode, Node } from "../tree/nodes";
import { unionOf } from "../tree/walk";
import type { Checked, FieldInput, FieldOutput } from "../types/definition";
import type { OutlineOf } from "../types/narrow/outline";
import type { RecordOf } from "../types/parseType";
import type { InterfaceSchema } from "../types/schema";
import { copy, isData } from "../values/objects";
import { schemaOf } from "./schema";

type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };
type Mutable<T> = T extends object
  ? [keyof T] extends [never]
    ? Record<string, never>
    : { -readonly [Key in keyof T]: Mutable<T[Key]> }
  : T;

type Word = string | number | boolean | null;
type MemberOutput<Member> = Member extends Word ? Member : FieldOutput<Member>;
type MemberInput<Member> = Member extends Word ? Member : FieldInput<Member>;
type CheckedMembers<Members> = {
  [Index in keyof Members]: Members[Index] extends Word ? Members[Index] : Checked<Members[Index]>;
};

function isJson(value: unknown): boolean {
  if (isData(value)) return Object.values(value).every(isJson);
  return value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

function constantOf(value: unknown): Node {
  try {
    const own = copy(value);
    if (isJson(own)) return { kind: "constant", value: own };
  } catch {
    // Too deep, or circular: no JSON value either.
  }
  throw new SchemaError("A constant must be a JSON value");
}

function unionNode(members: readonly unknown[]): Node {
  if (!members.length) throw new SchemaError("A union needs at least one member");
  return unionOf(members.map((member) => (Object(member) === member ? parseDefinition(member) : constantOf(member))));
}

/**
 * Makes schemas of single values, for what a type string cannot say.
 * @example Interface({ payment: Make.union({ kind: "=card", last4: "string(4,4)" }, { kind: "=cash" }) })
 */
export const Make = {
  /** Exactly this JSON value. */
  const<const Value extends Json>(value: Value): InterfaceSchema<Mutable<Value>> {
    return schemaOf(constantOf(value));
  },

  /** Any one of these. Strings are words, not types; objects that differ in a constant field are picked in one step. */
  union<const Members extends Sound & readonly unknown[], Sound = CheckedMembers<Members>>(
    ...members: Members
  ): InterfaceSchema<MemberOutput<Members[number]>, MemberInput<Members[number]>> {
    return schemaOf(unionNode(members));
  },

  /** As `union`, but the value may be missing. */
  unionOptional<const Members extends Sound & readonly unknown[], Sound = CheckedMembers<Members>>(
    ...members: Members
  ): InterfaceSchema<MemberOutput<Members[number]> | undefined, MemberInput<Members[number]> | undefined> {
    return schemaOf({ ...unionNode(members), optional: true });
  },

  /** A schema of one value, from any definition. */
  field<const Field extends Sound, Sound = Checked<Field>>(
    definition: Field,
  ): InterfaceSchema<FieldOutput<Field>, FieldInput<Field>, { outline: OutlineOf<Field> }> {
    return schemaOf(parseDefinition(definition), typeof definition === "string" ? definition : undefined);
  },

  /** An array with one definition for each position. */
  tuple<const Items extends Sound & readonly unknown[], Sound = { [Index in keyof Items]: Checked<Items[Index]> }>(
    ...items: Items
  ): InterfaceSchema<
    { -readonly [Index in keyof Items]: FieldOutput<Items[Index]> },
    { -readonly [Index in keyof Items]: FieldInput<Items[Index]> }
  > {
    return schemaOf({ kind: "tuple", items: items.map((item, index) => parseDefinition(item, [index])) });
  },

  /** An object with any number of keys of one type, and values of another. */
  record<const Name extends SoundName, const Value extends Sound, SoundName = Checked<Name>, Sound = Checked<Value>>(
    key: Name,
    value: Value,
  ): InterfaceSchema<
    RecordOf<FieldOutput<Name>, Exclude<FieldOutput<Value>, undefined>>,
    RecordOf<FieldOutput<Name>, FieldInput<Value>>
  > {
    const keyNode = parseDefinition(key);
    if (!isKeyType(keyNode)) throw new SchemaError(KEY_TYPES);
    return schemaOf({ kind: "record", key: keyNode, item: parseDefinition(value, ["*"]) });
  },

  /** A schema that is looked up on first use, so that one can hold itself. */
  lazy<Output, Input = Output>(schema: () => InterfaceSchema<Output, Input>): InterfaceSchema<Output, Input> {
    if (typeof schema !== "function") throw new SchemaError("Make.lazy takes a function that returns a schema");
    let node: Node | undefined;
    return schemaOf({ kind: "lazy", resolve: () => (node ??= parseDefinition(schema())) });
  },

  /** A file. `accept` is as in HTML: media types, `image/*` and endings. `maxSize` is bytes, or text such as `"5MB"`. */
  file(
    options: { readonly accept?: string | readonly string[]; readonly maxSize?: number | string } = {},
  ): InterfaceSchema<File> {
    const node = parseType(options.maxSize === undefined ? "file" : `file(,${options.maxSize})`) as KeywordNode;
    const accept = `${options.accept ?? ""}`.toLowerCase().match(/[^,\s]+/g);
    return schemaOf(accept ? { ...node, accept } : node);
  },
};
