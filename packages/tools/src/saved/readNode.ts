import { SchemaError } from "@reliant/core";
import {
  constrain,
  isKeyType,
  KEY_TYPES,
  parseType,
  stateless,
  withOptions,
  withUniqueKey,
} from "@reliant/core/language";
import { keywordOf, type WhenNode, MAX_DEPTH, writtenBounds, type ArrayNode, type Node } from "@reliant/core/tree";
import { copy, hasOwn, isPlainObject, refuseUnknown, type Bag, type Key } from "@reliant/core/values";
import { withChecks } from "./checks/checks";
import { inputKinds, withInput, withOnBlank } from "./checks/inputs";
import { loadDefault } from "./defaults";
import { commonKeys, keysOfKind, optionKeys, UNLIMITED } from "./format";
import { readCheck, readFieldTests } from "./readChecks";
import { readCondition } from "./typeStrings";

/** Gives the function that finds the definition of this name later, if there is one. */
export type ResolverOf = (name: string) => (() => Node) | undefined;

/** Reads the node under `keys`, or with none, another form of the same field. */
type Below = (saved: unknown, ...keys: Key[]) => Node;

function refuse(reason: string): never {
  throw new SchemaError(reason);
}

const isText = (value: unknown): value is string => typeof value === "string";

const textAt = (saved: Bag, key: string): string => (isText(saved[key]) ? saved[key] : refuse(`"${key}" must be text`));

const listAt = (saved: Bag, key: string): unknown[] =>
  Array.isArray(saved[key]) ? saved[key] : refuse(`"${key}" must be a list`);

function textsAt(saved: Bag, key: string): string[] {
  const list = listAt(saved, key);
  return list.every(isText) ? [...list] : refuse(`"${key}" must be a list of texts`);
}

/** Those of the flags `keys` that are set. */
function flagsOf(saved: Bag, ...keys: string[]): Record<string, true> {
  for (const key of keys) if (typeof (saved[key] ?? false) !== "boolean") refuse(`"${key}" must be true or false`);
  return Object.fromEntries(keys.filter((key) => saved[key]).map((key) => [key, true]));
}

function readPattern(text: string): RegExp {
  const [, source, flags] = /^\/([^]*)\/([a-z]*)$/.exec(text) ?? refuse('"pattern" must be such as /^a/i');
  try {
    return stateless(new RegExp(source!, flags));
  } catch (error) {
    return refuse((error as Error).message);
  }
}

function withLimits(node: Node, saved: Bag): Node {
  for (const side of ["min", "max"] as const) {
    if (hasOwn(saved, side) && !(node.kind === "array" && isText(saved[side])))
      node = constrain(node, side, saved[side]);
  }
  return node;
}

function readInput(node: Node, saved: unknown): Node {
  if (keywordOf(node)?.type !== "string") refuse('"input" suits only text');
  return withInput(
    node,
    inputKinds.find((kind) => kind === saved) ?? refuse(`"input" must be one of ${inputKinds.join(", ")}`),
  );
}

function readOnBlank(node: Node, saved: unknown): Node {
  if (node.adapt) refuse('"onBlank" cannot stand beside this "input"');
  return saved === "omit" || saved === "refuse"
    ? withOnBlank(node, saved)
    : refuse('"onBlank" must be "omit" or "refuse"');
}

function readTest(saved: Bag, below: Below): Pick<WhenNode, "condition" | "source"> {
  if (isPlainObject(saved.when)) return { condition: readFieldTests(saved.when, below) };
  return readCondition(textAt(saved, "when")) ?? refuse('"when" must be a test, without its branches');
}

function readOptionLabels(saved: unknown): Record<string, string> {
  const isValid = isPlainObject(saved) && Object.values(saved).every(isText);
  return isValid ? copy(saved as Record<string, string>) : refuse('"optionLabels" must be an object of texts');
}

function readTyped(saved: Bag): Node {
  let node = withLimits(parseType(textAt(saved, "type")), saved);
  if (hasOwn(saved, "pattern")) node = constrain(node, "pattern", readPattern(textAt(saved, "pattern")));
  if (hasOwn(saved, "input")) node = readInput(node, saved.input);
  if (!hasOwn(saved, "accept")) return node;
  if (node.kind !== "keyword" || node.name !== "file") refuse('"accept" suits only files');
  return { ...node, accept: textsAt(saved, "accept").map((entry) => entry.toLowerCase()) };
}

function readFields(saved: Bag, below: Below): Node {
  const fields = new Map<string, Node>();
  for (const entry of listAt(saved, "fields")) {
    if (!isPlainObject(entry) || !isText(entry.name)) refuse('Each of "fields" must be an object with a "name"');
    const { name, ...field } = entry;
    if (fields.has(name)) refuse(`The field "${name}" is declared twice`);
    fields.set(name, below(field, name));
  }
  return { kind: "object", fields };
}

/** A bound on the count that comes from another field, such as `@seats`. */
function movingBoundOf(saved: Bag, side: "min" | "max"): Partial<ArrayNode> {
  const text = saved[side];
  if (!isText(text)) return {};
  const list = parseType(side === "min" ? `any[](${text},)` : `any[](,${text})`);
  if (list.kind !== "array" || writtenBounds(list)[side] !== text)
    refuse(`"${side}" must be a number, or @ and a field`);
  return side === "min" ? { movingMin: list.movingMin } : { movingMax: list.movingMax };
}

function readRows(saved: Bag, below: Below): Node {
  const list: Node = {
    ...movingBoundOf(saved, "min"),
    ...movingBoundOf(saved, "max"),
    ...flagsOf(saved, "nonEmpty", "unique"),
    kind: "array",
    item: below(saved.rows, "*"),
  };
  const keys = hasOwn(saved, "uniqueBy") ? textsAt(saved, "uniqueBy") : [];
  return keys.reduce<Node>((node, key) => withUniqueKey(node, key), withLimits(list, saved));
}

function readKind(kind: keyof typeof keysOfKind, saved: Bag, below: Below, resolverOf: ResolverOf): Node {
  switch (kind) {
    case "type":
      return readTyped(saved);
    case "const":
      return { kind: "constant", value: copy(saved.const) };
    case "fields":
      return readFields(saved, below);
    case "rows":
      return readRows(saved, below);
    case "tuple":
      return { kind: "tuple", items: listAt(saved, "tuple").map((item, index) => below(item, index)) };
    case "union": {
      const members = listAt(saved, "union").map((member) => below(member));
      return members.length > 1 ? { kind: "union", members } : refuse('"union" must have two or more members');
    }
    case "values": {
      const key = below(saved.keys);
      return isKeyType(key) ? { kind: "record", key, item: below(saved.values, "*") } : refuse(KEY_TYPES);
    }
    case "when":
      return {
        kind: "when",
        ...readTest(saved, below),
        whenTrue: below(saved.then),
        whenFalse: hasOwn(saved, "else") ? below(saved.else) : undefined,
      };
    case "ref": {
      const name = textAt(saved, "ref");
      return { kind: "lazy", resolve: resolverOf(name) ?? refuse(`There is no definition named "${name}"`) };
    }
  }
}

function withMessages(node: Node, messages: unknown): Node {
  if (!isText(messages) && !(isPlainObject(messages) && Object.values(messages).every(isText)))
    refuse('"messages" must be text, or an object of texts');
  // Core knows the issue codes. The options that it adds on the way are not wanted.
  const { options, ...worded } = withOptions(node, { messages: { "": copy(messages) as Node["messages"] & {} } });
  return worded;
}

function withSavedOptions(node: Node, saved: unknown): Node {
  if (!isPlainObject(saved)) refuse('"options" must be an object');
  refuseUnknown(saved, optionKeys);
  const options = copy(saved);
  if (hasOwn(options, "locale")) textAt(options, "locale");
  for (const name of ["maxErrors", "maxDepth"].filter((limit) => hasOwn(options, limit))) {
    if (options[name] === UNLIMITED) options[name] = Infinity;
    else if (typeof options[name] !== "number") refuse(`The option "${name}" must be a number, or "${UNLIMITED}"`);
  }
  return withOptions(node, options);
}

function readObject(saved: unknown, below: Below, resolverOf: ResolverOf): Node {
  const kinds = Object.keys(keysOfKind) as (keyof typeof keysOfKind)[];
  const kind = isPlainObject(saved) && kinds.find((key) => hasOwn(saved, key));
  if (!kind) refuse(`Expected a type string, or an object with one of ${kinds.join(", ")}`);
  refuseUnknown(saved, [kind, ...keysOfKind[kind], ...commonKeys], "a key that this release reads here");

  let node: Node = {
    ...readKind(kind, saved, below, resolverOf),
    ...flagsOf(saved, "optional", "nullable", "secret", "readOnly"),
  };
  for (const key of ["label", "hint", "message"]) if (hasOwn(saved, key)) node = { ...node, [key]: textAt(saved, key) };
  if (hasOwn(saved, "optionLabels")) node = { ...node, optionLabels: readOptionLabels(saved.optionLabels) };
  if (hasOwn(saved, "checks"))
    node = withChecks(
      node,
      listAt(saved, "checks").map((check) => readCheck(check, below)),
    );
  if (hasOwn(saved, "onBlank")) node = readOnBlank(node, saved.onBlank);
  if (hasOwn(saved, "default")) node = { ...node, default: copy(loadDefault(saved.default, refuse)) };
  if (hasOwn(saved, "messages")) node = withMessages(node, saved.messages);
  return hasOwn(saved, "options") ? withSavedOptions(node, saved.options) : node;
}

/** Builds the tree of a saved node, which must be JSON. Whatever is wrong is a `SchemaError` with the field's path. */
export function readNode(saved: unknown, path: Key[], resolverOf: ResolverOf, depth = 0): Node {
  const below: Below = (inner, ...keys) => readNode(inner, [...path, ...keys], resolverOf, depth + 1);
  try {
    if (depth > MAX_DEPTH) refuse(`This is nested more than ${MAX_DEPTH} levels deep`);
    return isText(saved) ? parseType(saved) : readObject(saved, below, resolverOf);
  } catch (error) {
    // `copy` refuses a default or a constant that is too deep.
    if (error instanceof RangeError) throw new SchemaError(error.message, { path: path.slice(0, 20) });
    if (!(error instanceof SchemaError) || error.path.length) throw error;
    throw new SchemaError(error.reason, { ...error, path: path.slice(0, 20) });
  }
}
