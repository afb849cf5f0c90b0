import { SchemaError } from "../messages/errors";
import { MAX_DEPTH, treeOf, type Node, type ObjectNode } from "../tree/nodes";
import { referencesOf } from "../tree/references";
import type { StandardSchema } from "../types/standard";
import { isPlainObject, type Key } from "../values/objects";
import { remember } from "../values/remember";
import { warnOfDeadEnd } from "../warnings";
import { refuseMisspeltChoice, testsIn } from "./misspeltChoices";
import { parseType } from "./parseType";
import { refuseUnfitReference, relativesIn } from "./unfitReferences";

const parseShortType = /* @__PURE__ */ remember(1000, (source: string) => parseType(source));

/** A definition's key as a field name, and whether its `?` makes the field optional. */
export function parseKey(key: string): [name: string, optional: boolean] {
  if (!key.endsWith("?")) return [key, false];
  return key.endsWith("\\?") ? [`${key.slice(0, -2)}?`, false] : [key.slice(0, -1), true];
}

/** A path that the field at `field` reads, and how to tell that it is a mistake, once its object is known. */
interface Reading {
  readonly path: readonly Key[];
  readonly field: Key[];
  readonly verify: (object: ObjectNode, field: Key[]) => void;
}

function noteReadings(node: Node, field: Key[], open: Reading[]): void {
  for (const test of testsIn(node))
    open.push({ path: test.path, field: [...field], verify: (object, at) => refuseMisspeltChoice(test, object, at) });
  for (const relative of relativesIn(node))
    for (const path of referencesOf(relative))
      open.push({ path, field: [...field], verify: (object, at) => refuseUnfitReference(relative, path, object, at) });
}

/**
 * Builds the tree of any definition. `path` is where it stands, for errors.
 * What conditions and bounds read waits in `open` until the object that declares it is complete.
 */
export function parseDefinition(definition: unknown, path: Key[] = [], open: Reading[] = []): Node {
  const refuse = (reason: string): never => {
    throw new SchemaError(reason, { path: path.slice(0, 20) });
  };
  const below = (key: Key, inner: unknown): Node => {
    if (path.push(key) > MAX_DEPTH)
      refuse(`This is nested more than ${MAX_DEPTH} levels deep; for recursion, use Make.lazy`);
    const node = parseDefinition(inner, path, open);
    noteReadings(node, path, open);
    path.pop();
    return node;
  };

  if (typeof definition === "string") {
    try {
      return definition.length < 500 ? parseShortType(definition) : parseType(definition);
    } catch (error) {
      throw error instanceof SchemaError ? new SchemaError(error.reason, { ...error, path }) : error;
    }
  }
  const tree = treeOf(definition);
  if (tree) return tree;
  if (typeof (definition as Partial<StandardSchema> | undefined)?.["~standard"]?.validate === "function") {
    return { kind: "standard", schema: definition as StandardSchema };
  }
  if (Array.isArray(definition)) {
    if (definition.length !== 1)
      refuse("An array holds one definition, for its rows; see also Make.tuple and Make.union");
    return { kind: "array", item: below("*", definition[0]) };
  }
  if (!isPlainObject(definition)) {
    const found = definition === null ? "null" : typeof definition;
    return refuse(
      `Expected a type string, an object, an array or a schema, but found ${found}; a constant is "=value"`,
    );
  }
  if (typeof definition.then === "function") refuse("This When has no branch: add .then(definition)");
  if (definition.optional === true && definition.schema)
    return { ...below("schema", definition.schema), optional: true };

  const fields = new Map<string, Node>();
  const firstOpen = open.length;
  for (const key of Object.keys(definition)) {
    const [name, optional] = parseKey(key);
    if (fields.has(name)) refuse(`The field "${name}" is declared twice`);
    const node = below(name, definition[key]);
    fields.set(name, optional ? { ...node, optional } : node);
  }
  const object: ObjectNode = { kind: "object", fields };
  for (const reading of open.splice(firstOpen)) {
    if (fields.has(`${reading.path[0]}`)) {
      reading.verify(object, reading.field);
      warnOfDeadEnd(object, reading.path, reading.field);
    } else open.push(reading);
  }
  return object;
}
