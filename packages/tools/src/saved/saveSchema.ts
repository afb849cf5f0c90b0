import { SchemaError } from "@reliant/core";
import { parseDefinition } from "@reliant/core/language";
import {
  MAX_DEPTH,
  testsOf,
  writtenBounds,
  type ArrayNode,
  type KeywordNode,
  type Node,
  type NodeOptions,
  type WhenNode,
} from "@reliant/core/tree";
import { joinPath, unicodePattern, type Bag, type Key } from "@reliant/core/values";
import { ENDLESS_LAZY, MAX_LAZY_TARGETS, type SchemaSource } from "../roots";
import { checkOf } from "./checks/checks";
import { subschemaOf } from "./checks/fieldTests";
import { onBlankOf } from "./checks/inputs";
import { saveDefault } from "./defaults";
import { commonKeys, ROOT, UNLIMITED, VERSION, type Json, type SavedNode, type SavedSchema } from "./format";
import { MAX_VALUES } from "./limits";
import { loadSchema } from "./loadSchema";
import { saveCheck, saveFieldTests } from "./saveChecks";
import { exactConditionOf, exactTypeOf } from "./typeStrings";

const startsWithLetter = /* @__PURE__ */ unicodePattern("^\\p{L}");

type SavedObject = Exclude<SavedNode, string>;

/** What is written of each kind of node that no type string gives back. A keyword's string is checked as a whole. */
const writtenKeys: Partial<Record<Node["kind"], string[]>> = {
  constant: ["value", "bare"],
  object: ["fields"],
  array: ["item", "min", "max", "movingMin", "movingMax", "nonEmpty", "unique", "uniqueBy"],
  tuple: ["items"],
  union: ["members"],
  record: ["key", "item"],
  when: ["condition", "source", "whenTrue", "whenFalse"],
  lazy: ["resolve"],
};

function refuse(reason: string, path: readonly Key[]): never {
  throw new SchemaError(reason, { path: path.slice(0, 20) });
}

const withoutUndefined = (entries: object): SavedObject =>
  Object.fromEntries(Object.entries(entries).filter(([, value]) => value !== undefined));

function saveOptions(options: NodeOptions, path: readonly Key[]): SavedObject | undefined {
  if (typeof options.locale === "object")
    refuse("A locale's messages are a function, and cannot be saved: give the locale to the form or the parse", path);
  const entries = Object.entries(withoutUndefined(options)).map(([name, value]) => [
    name,
    value === Infinity ? UNLIMITED : Array.isArray(value) ? [...value] : value,
  ]);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function saveMessages(messages: NonNullable<Node["messages"]>, path: readonly Key[]): Json {
  if ([messages, ...Object.values(messages)].some((message) => typeof message === "function"))
    refuse("A message that is a function cannot be saved", path);
  return typeof messages === "string" ? messages : withoutUndefined(messages);
}

/** For a keyword with more than its string can hold, as `.min(1.5)` on text or `Make.file` may give it. */
function saveKeyword(node: KeywordNode, path: readonly Key[]): SavedObject {
  const { accept, ...unfiltered } = node;
  const whole = exactTypeOf(unfiltered);
  if (whole) return withoutUndefined({ type: whole, accept: accept && [...accept] });
  const { min, max, pattern, ...rest } = unfiltered;
  const limits = Object.entries({ min, max });
  const inString = Object.fromEntries(limits.filter(([, limit]) => typeof limit === "string"));
  return withoutUndefined({
    type: exactTypeOf({ ...rest, ...inString }) ?? refuse("This type cannot be saved", path),
    ...Object.fromEntries(limits.filter(([, limit]) => typeof limit === "number")),
    pattern: pattern && `${pattern}`,
    accept: accept && [...accept],
  });
}

/** Writes one schema, and each that it leads to through `Make.lazy`. */
class Saver {
  private readonly targets: Map<Node, { name: string; path: Key[] }>;
  /** A node that several fields share is written for each, which could go on for good. */
  private count = 0;
  private readonly openSubschemas = new Set<Node>();

  constructor(root: Node) {
    this.targets = new Map([[root, { name: ROOT, path: [] }]]);
  }

  saveAll(): [string, SavedNode][] {
    const saved: [string, SavedNode][] = [];
    // The map grows as it is walked.
    for (const [node, { name, path }] of this.targets) saved.push([name, this.save(node, path, 0)]);
    return saved;
  }

  private save(node: Node, path: Key[], depth: number): SavedNode {
    const saved = this.saveAsObject(node, path, depth);
    return Object.keys(saved).length === 1 && typeof saved.type === "string" ? saved.type : saved;
  }

  /** What a check or a test consults may hold that same check, with no lazy node between. */
  private saveSubschema(node: Node, path: Key[], depth: number): SavedNode {
    if (this.openSubschemas.has(node)) return { ref: this.nameOf(node, path) };
    this.openSubschemas.add(node);
    const saved = this.save(node, path, depth + 1);
    this.openSubschemas.delete(node);
    return saved;
  }

  private saveAsObject(node: Node, path: Key[], depth: number): SavedObject {
    if (depth > MAX_DEPTH) refuse(`This is nested more than ${MAX_DEPTH} levels deep`, path);
    if (++this.count > MAX_VALUES / 10) refuse("A schema may unfold into 100,000 fields at most", path);
    const {
      rules = [],
      default: fallback,
      label,
      hint,
      readOnly,
      optionLabels,
      messages,
      secret,
      options,
      ...rest
    } = node;
    if (node.computed) refuse("A computed field is a function, and cannot be saved: add it after loadSchema", path);
    const checks = rules.map(
      (rule) => checkOf(rule) ?? refuse("A rule is a function, and cannot be saved: add it after loadSchema", path),
    );
    const onBlank = onBlankOf(node);
    const { input, toControl, ...typed } = onBlank || node.input ? { ...rest, adapt: undefined } : rest;
    const type = exactTypeOf(typed);
    const { optional, nullable, message, ...bare } = typed;
    return withoutUndefined({
      ...(type
        ? { type }
        : {
            ...this.saveKind(bare, path, depth),
            optional: optional || undefined,
            nullable: nullable || undefined,
            message,
          }),
      default: fallback === undefined ? undefined : saveDefault(fallback, (reason) => refuse(reason, path)),
      label,
      hint,
      readOnly: readOnly || undefined,
      optionLabels: optionLabels && { ...optionLabels },
      messages: messages === undefined ? undefined : saveMessages(messages, path),
      secret: secret || undefined,
      options: options && saveOptions(options, path),
      input,
      onBlank,
      checks: checks.length
        ? checks.map((check) => saveCheck(check, (inner) => this.saveSubschema(inner, path, depth)))
        : undefined,
    });
  }

  private saveKind(node: Node, path: Key[], depth: number): SavedObject {
    const below = (inner: Node, ...keys: Key[]): SavedNode => this.save(inner, [...path, ...keys], depth + 1);
    const written = writtenKeys[node.kind];
    const isLost = (key: string): boolean =>
      (node as unknown as Bag)[key] !== undefined && !["kind", ...commonKeys, ...written!].includes(key);
    const lost = written && Object.keys(node).find(isLost);
    if (lost) refuse(`The saved format has no place for "${lost}"`, path);

    switch (node.kind) {
      case "keyword":
        return saveKeyword(node, path);
      case "function":
        return { type: node.source };
      case "constant":
        return { const: JSON.parse(JSON.stringify(node.value)) };
      case "object":
        return {
          fields: Array.from(node.fields, ([name, field]) => ({
            name,
            ...this.saveAsObject(field, [...path, name], depth + 1),
          })),
        };
      case "array":
        return { rows: below(node.item, "*"), ...saveRowLimits(node) };
      case "tuple":
        return { tuple: node.items.map((item, index) => below(item, index)) };
      case "union":
        return { union: node.members.map((member) => below(member)) };
      case "record":
        return { keys: below(node.key), values: below(node.item, "*") };
      case "when":
        return withoutUndefined({
          when: saveCondition(node, path, (inner) => this.saveSubschema(inner, path, depth)),
          then: below(node.whenTrue),
          else: node.whenFalse && below(node.whenFalse),
        });
      case "lazy":
        return { ref: this.nameOf(node.resolve(), path) };
      case "transform":
        if (!node.inner.adapt) refuse("A transform is a function, and cannot be saved: add it after loadSchema", path);
    }
    return refuse("A schema of another library cannot be saved", path);
  }

  /** A target is named after the first field that leads to it. */
  private nameOf(target: Node, path: Key[]): string {
    if (!this.targets.has(target)) {
      if (this.targets.size > MAX_LAZY_TARGETS) refuse(ENDLESS_LAZY, path);
      const word = `${path.filter((key) => startsWithLetter().test(`${key}`)).pop() ?? "schema"}`;
      const taken = new Set(Array.from(this.targets.values(), ({ name }) => name));
      let name = word;
      for (let count = 2; taken.has(name); count++) name = `${word}${count}`;
      this.targets.set(target, { name, path });
    }
    return this.targets.get(target)!.name;
  }
}

const saveRowLimits = (node: ArrayNode): SavedObject =>
  withoutUndefined({
    ...writtenBounds(node),
    nonEmpty: node.nonEmpty || undefined,
    unique: node.unique || undefined,
    uniqueBy: node.uniqueBy?.map((key) => joinPath(key)),
  });

function saveCondition(node: WhenNode, path: readonly Key[], saveNode: (node: Node) => SavedNode): Json {
  if (testsOf(node.condition).every(subschemaOf)) return saveFieldTests(node.condition, saveNode);
  if (testsOf(node.condition).some(({ predicate }) => predicate))
    refuse("A condition that is a function cannot be saved", path);
  return exactConditionOf(node) ?? refuse("This condition cannot be written as text, so it cannot be saved", path);
}

/**
 * A schema as plain JSON, with all of it that is data: labels, hints, messages, secrets, defaults and options too.
 * For a rule, a transform or another function, it throws a `SchemaError` with the field's path.
 * @example const text = JSON.stringify(saveSchema(Account)); // loadSchema(text) opens it
 */
export function saveSchema(schema: SchemaSource): SavedSchema {
  const [root, ...definitions] = new Saver(parseDefinition(schema)).saveAll();
  const saved: SavedSchema = { reliantSchema: VERSION, schema: root![1] };
  if (definitions.length) saved.definitions = Object.fromEntries(definitions);
  // What would not open, such as a schema past the limits, must fail now and not once it is stored.
  loadSchema(saved);
  return saved;
}
