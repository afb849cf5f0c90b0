import type { Adapter } from "@reliant/core/checks";
import {
  choicesOf,
  isFixed,
  isKeyword,
  keywordOf,
  makesDefault,
  unionOf,
  type Bounds,
  type KeywordName,
  type Node,
  type ObjectNode,
} from "@reliant/core/tree";
import {
  asAnything,
  asBigInt,
  asEntered,
  asFileList,
  asGiven,
  asInstant,
  asObject,
  asText,
  asTime,
  asTuple,
  leavingDefault,
  withUntickedTag,
  type OutlineNode,
} from "./conversion";

// An outline is a tree that says what the fields of another library's schema are, so that a form can show them and
// convert their text. It has no say in the verdict. Each library's reader builds one from the functions here.

/** What a library's schema states about one value, besides its type. */
export interface Facts {
  /** Of the length, the value, the count or the size. */
  min?: number | bigint | Date;
  max?: number | bigint | Date;
  above?: number | bigint | Date;
  below?: number | bigint | Date;
  whole?: boolean;
  step?: number | bigint;
  /** One of our keywords for text, or `"datetime"`. Any other name says only that blank text will not do. */
  format?: string;
  pattern?: RegExp;
  accept?: readonly string[];
}

/** What lies deeper is read when a value first gets there, since a function may make new schemas without end. */
const MAX_EAGER_DEPTH = 32;

/** A node that is made when it is first needed. */
export function deferred(make: () => Node): Node {
  let node: Node | undefined;
  return { kind: "lazy", resolve: () => (node ??= make()), adapt: asGiven };
}

/** Makes a function that reads each schema once, and gives a lazy node for one that holds itself. */
export function readerOf<Source>(
  readOne: (source: Source, read: (inner: Source) => Node) => Node,
): (source: Source) => Node {
  const nodes = new Map<Source, Node>();
  let depth = 0;
  return function read(source: Source): Node {
    if (nodes.has(source)) return nodes.get(source)!;
    if (depth >= MAX_EAGER_DEPTH) return deferred(() => read(source));
    nodes.set(
      source,
      deferred(() => nodes.get(source)!),
    );
    depth++;
    const node = readOne(source, read);
    depth--;
    nodes.set(source, node);
    return node;
  };
}

/** Libraries bound every integer by what a number can hold, which is nothing to show in a control. */
const isStated = (limit: number): boolean => Math.abs(limit) < Number.MAX_SAFE_INTEGER;

function boundsOf({ min, max, above, below }: Facts, gap = 0): { min?: number; max?: number } {
  const least = Math.max(Number(min ?? -Infinity), Number(above ?? -Infinity) + gap);
  const most = Math.min(Number(max ?? Infinity), Number(below ?? Infinity) - gap);
  return { ...(isStated(least) && { min: least }), ...(isStated(most) && { max: most }) };
}

function dateBoundsOf(facts: Facts): Bounds {
  const print = (time: number): string => new Date(time).toISOString().replace("T00:00:00.000Z", "");
  return Object.fromEntries(Object.entries(boundsOf(facts)).map(([side, time]) => [side, print(time)]));
}

const keyword = (name: KeywordName, more?: Partial<Node>): Node =>
  ({ kind: "keyword", name, adapt: asGiven, ...more }) as Node;

/** A value that the library alone understands. It gets it as it is. */
export const anything = (): Node => keyword("unknown", { optional: true, adapt: asAnything });

/** Nothing but a missing value. */
const missing = (): Node => ({ kind: "constant", value: undefined, optional: true, adapt: asGiven });

export function text(facts: Facts): Node {
  const { format, pattern } = facts;
  if (format === "datetime") return keyword("datetime", { adapt: asInstant(pattern) });
  if (format === "time") return keyword(format, { adapt: asTime(pattern) });
  if (format === "date.iso") return keyword(format, { adapt: asText });
  const nonEmpty = pattern ? "".search(pattern) < 0 : !!format;
  return keyword(format && isKeyword(format) ? format : "string", { ...boundsOf(facts), nonEmpty, adapt: asText });
}

export const number = ({ whole, step, ...facts }: Facts): Node =>
  keyword(whole ? "int" : "number", {
    ...boundsOf(facts, whole ? 1 : 0),
    step: Number(step) > 0 ? Number(step) : undefined,
  });

export const bigint = (facts: Facts): Node => keyword("int", { ...boundsOf(facts, 1), adapt: asBigInt });

export const boolean = (): Node => keyword("boolean");

export const date = (facts: Facts): Node => keyword("date", dateBoundsOf(facts));

export const file = (facts: Facts): Node => keyword("file", { ...boundsOf(facts), accept: facts.accept });

/** What an instance of a class is, as far as a form has a control for it. */
export function instance(type: { name: string } | undefined, facts: Facts): Node {
  if (type?.name === "Date") return date(facts);
  if (type?.name === "FileList") return { ...list(file({}), {}), adapt: asFileList(type) };
  return type?.name === "File" || type?.name === "Blob" ? file(facts) : anything();
}

export const list = (item: Node, facts: Facts): Node => ({ kind: "array", item, ...boundsOf(facts), adapt: asGiven });

export const tuple = (items: Node[]): Node => ({ kind: "tuple", items, adapt: asTuple });

/** With `open`, the library keeps undeclared keys, so a form may hold them. */
export const object = (fields: Iterable<readonly [string, Node]>, open = false): Node => ({
  kind: "object",
  fields: new Map(fields),
  options: open ? { allowUnknown: true } : { strict: false },
  adapt: asObject,
});

/** A record whose keys are a choice is an object with those fields. */
export function record(keys: readonly unknown[] | undefined, item: Node): Node {
  if (keys) return object(keys.map((key) => [`${key}`, item]));
  return { kind: "record", key: { kind: "keyword", name: "string" }, item, adapt: asGiven };
}

/** `true` alone is a box that must be ticked. */
const mustBeTicked = (node: Node | undefined): boolean =>
  node?.kind === "keyword" && node.name === "boolean" && !!node.nonEmpty;

const isFalse = (node: Node | undefined): boolean => !!node && isFixed(node) && node.value === false;

export function choice(values: readonly unknown[]): Node {
  // Our constants are JSON.
  if (values.some((value) => typeof value === "bigint")) return bigint({});
  return anyOf(values.map((value) => ({ kind: "constant", value, adapt: asGiven })));
}

/** Makes the tag of objects that differ in `true` and `false` a constant again, as a union needs it. */
function withBooleanTag(members: Node[]): Node | undefined {
  if (!members.every((member): member is ObjectNode => member.kind === "object")) return undefined;
  const tag = [...members[0]!.fields.keys()].find((key) => {
    const tags = members.map(({ fields }) => fields.get(key));
    return tags.some(isFalse) && tags.some(mustBeTicked);
  });
  if (tag === undefined) return undefined;
  const tagged = members.map((member): Node => {
    const field = member.fields.get(tag);
    if (!mustBeTicked(field)) return member;
    const ticked: Node = { kind: "constant", value: true, label: field!.label, adapt: asGiven };
    return { ...member, fields: new Map(member.fields).set(tag, ticked) };
  });
  return { kind: "union", members: tagged, adapt: withUntickedTag(tag) };
}

export function anyOf(members: readonly Node[]): Node {
  const present = members.filter((member) => !isFixed(member) || member.value !== undefined);
  if (!present.length) return missing();
  const joined: Node = { ...unionOf(present), ...(present.length < members.length && { optional: true }) };
  const alternatives = joined.kind === "union" ? [...joined.members] : [joined];
  const isTrue = (node: Node): boolean => mustBeTicked(node) || (isFixed(node) && node.value === true);
  const { optional, nullable } = joined;
  if (joined.kind === "constant" && joined.value === true) return keyword("boolean", { nonEmpty: true, optional });
  if (alternatives.some(isTrue) && alternatives.every((node) => isTrue(node) || isFalse(node)))
    return keyword("boolean", { nonEmpty: !alternatives.some(isFalse), optional, nullable });
  return joined.kind === "union" ? { ...joined, adapt: asGiven, ...withBooleanTag(alternatives) } : joined;
}

/** An intersection: the fields of both sides, in each member if a side is a union. */
export function bothOf(first: Node, second: Node): Node {
  if (first.kind === "union") return anyOf(first.members.map((member) => bothOf(member, second)));
  if (second.kind === "union") return anyOf(second.members.map((member) => bothOf(first, member)));
  if (first.kind === "object" && second.kind === "object")
    return { ...first, fields: new Map([...first.fields, ...second.fields]) };
  return first.kind === "keyword" && first.name === "unknown" ? second : first;
}

/**
 * What a function gets first, as in `z.preprocess`, before `node` gets the result. A number is entered as text, since a
 * number control would refuse `$12`, and would give the function no text.
 */
export function entered(node: Node): Node {
  const isNumber = keywordOf(node)?.type === "number";
  const { optional, nullable, label } = node;
  const shown: OutlineNode = isNumber ? keyword("string", { nonEmpty: true, optional, nullable, label }) : node;
  // A default here is one of the function's results, which only a box or a choice can show as its input.
  const showsDefault = keywordOf(node)?.type === "boolean" || !!choicesOf(node);
  const own = { default: showsDefault ? node.default : undefined, isWrapped: false };
  return { ...shown, ...own, adapt: asEntered(shown.adapt as Adapter) };
}

/** A field whose key, or position, the library wants even while it is blank. */
export const withKey = (node: Node): OutlineNode => ({ ...node, needsKey: true });

export const optional = (node: Node): OutlineNode => ({ ...node, optional: true, isWrapped: true });

export const nullable = (node: Node): OutlineNode => ({ ...node, nullable: true, isWrapped: true });

/** A field with a default, which a form starts from. */
export const defaulted = (node: Node, value: unknown): Node => ({ ...optional(node), default: value });

/** A field whose default may differ each time. */
export function defaultedAfresh(node: Node, makeDefault: () => unknown): Node {
  const filled = defaulted(node, makeDefault);
  // A field that takes anything would hold the function itself.
  return makesDefault(filled) ? filled : optional(node);
}

/** A field whose default is an output, which the library is left to fill in. */
export const defaultedByLibrary = (node: Node): Node =>
  node.default === undefined ? node : { ...node, adapt: leavingDefault(node.adapt as Adapter) };

export const labelled = (node: Node, label: unknown): Node => (typeof label === "string" ? { ...node, label } : node);
