import type { ParseOptions } from "../checks/parseOptions";
import { stateless } from "../language/parsePattern";
import { refuseUnknown, SchemaError } from "../messages/errors";
import { asComputed, updateAt, whereActive, withRule } from "../tree/annotate";
import { TREE, type Computation, type Node, type Rule, type RuleOptions } from "../tree/nodes";
import { printType } from "../tree/print";
import type { StandardProps, StandardResult } from "../types/standard";
import { isPlainObject, isThenable, writeKey, type Key } from "../values/objects";
import { splitPath } from "../values/paths";
import { constrain, withDefault, withUniqueKey } from "./constraints";
import { refuseUnknownNames } from "./contextNames";
import { Engine, type Validators } from "./engine";
import { withOptions, type SchemaOptions } from "./options";
import { parseEagerly } from "./parse";
import { dataOf, type ParseResult } from "./results";

/** The key under which a schema holds its engine. */
export const ENGINE = Symbol.for("reliant.engine");

/** The definition that means `node`. What strings and plain objects cannot say stays a schema. */
function definitionOf(node: Node, isRoot?: boolean): unknown {
  const text = printType(node);
  if (text) return text;
  const plain = node.default === undefined && !node.nullable && !node.optional;
  // Only an array that states nothing of its own can be written in square brackets.
  if (plain && node.kind === "array" && printType({ ...node, item: { kind: "keyword", name: "any" } }) === "any[]")
    return [definitionOf(node.item)];
  if (node.kind !== "object" || !(plain || isRoot)) return schemaFor(node);
  const definition = {};
  for (const [name, field] of node.fields) {
    const marked = field.optional && !printType(field);
    writeKey(
      definition,
      marked ? `${name}?` : name.replace(/\?$/, "\\?"),
      definitionOf(marked ? { ...field, optional: false } : field),
    );
  }
  return definition;
}

/** What every schema is at run time. `InterfaceSchema` gives it its types and documents its members. */
export class Schema {
  readonly [TREE]: Node;
  readonly [ENGINE]: Engine;
  readonly safeParse: Validators["safeParse"];
  readonly safeParseUnknown: Validators["safeParse"];
  readonly is: Validators["is"];

  constructor(
    node: Node,
    private readonly source?: unknown,
  ) {
    if (node.options?.context) refuseUnknownNames(node);
    this[TREE] = node;
    const engine = (this[ENGINE] = new Engine(node, this));
    this.safeParse = this.safeParseUnknown = engine.safeParse;
    this.is = engine.is;
  }

  readonly parse = (value: unknown, options?: ParseOptions): unknown => dataOf(this.safeParse(value, options));
  readonly safeParseAsync = async (value: unknown, options?: ParseOptions): Promise<ParseResult<unknown>> =>
    parseEagerly(this[ENGINE].root, value, options);
  readonly safeParseUnknownAsync = this.safeParseAsync;
  readonly parseAsync = (value: unknown, options?: ParseOptions): Promise<unknown> =>
    this.safeParseAsync(value, options).then(dataOf);

  get "~standard"(): StandardProps {
    const convert = (result: ParseResult<unknown>): StandardResult<unknown> =>
      result.success ? { value: result.data } : { issues: result.errors };
    return {
      version: 1,
      vendor: "reliant-type",
      validate: (value, options) => {
        const result = parseEagerly(this[ENGINE].root, value, options?.libraryOptions);
        return isThenable(result) ? result.then(convert) : convert(result);
      },
    };
  }

  /** Keeps Vue from wrapping a schema in a reactive proxy, which it does only to plain objects. */
  get [Symbol.toStringTag](): string {
    return "InterfaceSchema";
  }

  get definition(): unknown {
    return this.source ?? definitionOf(this[TREE], true);
  }

  get "?"(): Schema {
    return this.optional();
  }

  /** Lets `JSON.stringify(schema.definition)` go through nested schemas, or say why it cannot. */
  toJSON(): unknown {
    const node = this[TREE];
    if (node.optional && !printType(node)) return { optional: true, schema: new Schema({ ...node, optional: false }) };
    const definition = definitionOf(node);
    if (definition instanceof Schema)
      throw new SchemaError("This schema holds something that strings and plain objects cannot say, so it is not JSON");
    return definition;
  }

  withOptions(options: SchemaOptions): Schema {
    return new Schema(withOptions(this[TREE], options), this.source);
  }

  strict(): Schema {
    return this.withOptions({ strict: true });
  }

  loose(): Schema {
    return this.withOptions({ loose: true });
  }

  allowUnknown(): Schema {
    return this.withOptions({ allowUnknown: true });
  }

  narrow(): Schema {
    return this;
  }

  optional(): Schema {
    return new Schema({ ...this[TREE], optional: true });
  }

  nullable(): Schema {
    return new Schema(whereActive(this[TREE], (node) => ({ ...node, nullable: true })));
  }

  array(min?: number, max?: number): Schema {
    let node: Node = { kind: "array", item: this[TREE], options: this[TREE].options };
    if (min !== undefined) node = constrain(node, "min", min);
    return new Schema(max === undefined ? node : constrain(node, "max", max));
  }

  transform(transform: (value: unknown) => unknown): Schema {
    if (typeof transform !== "function") throw new SchemaError("transform() takes a function");
    const inner = this[TREE];
    return new Schema({
      kind: "transform",
      inner,
      transform,
      options: inner.options,
      label: inner.label,
      hint: inner.hint,
    });
  }

  min(limit: number): Schema {
    return new Schema(constrain(this[TREE], "min", limit));
  }

  max(limit: number): Schema {
    return new Schema(constrain(this[TREE], "max", limit));
  }

  unique(key?: string | readonly Key[]): Schema {
    return new Schema(key === undefined ? constrain(this[TREE], "unique", true) : withUniqueKey(this[TREE], key));
  }

  pattern(pattern: RegExp): Schema {
    return new Schema(constrain(this[TREE], "pattern", stateless(new RegExp(pattern))));
  }

  default(value: unknown): Schema {
    return new Schema(withDefault(this[TREE], value));
  }

  rule(path: string | readonly Key[], check: Rule["check"], options?: RuleOptions): Schema {
    if (typeof check !== "function")
      throw new SchemaError('rule() takes a path and a function; the path "" is the whole value');
    refuseUnknown(options ?? {}, ["debounce", "async", "severity", "whenBlank"]);
    if (![undefined, "error", "warning"].includes(options?.severity))
      throw new SchemaError('The option "severity" must be "error" or "warning"');
    return new Schema(withRule(this[TREE], path, { ...options, check }), this.source);
  }

  compute(path: string | readonly Key[], compute: Computation["compute"]): Schema {
    const isPath = (typeof path === "string" || Array.isArray(path)) && splitPath(path).length > 0;
    if (!isPath || typeof compute !== "function")
      throw new SchemaError("compute() takes the path of a field and a function");
    return new Schema(
      updateAt(this[TREE], path, (field, up) => asComputed(field, { compute, up }), false),
      this.source,
    );
  }
}

/** The schema whose root is `node`. Every root has options, if only empty ones. */
export const schemaFor = (node: Node, source?: unknown): Schema =>
  new Schema(node.options ? node : { ...node, options: {} }, source);

/**
 * What the build plugin writes in place of `Interface(definition, options)`, whose tree it has parsed already.
 * Its types are plain, because all that they named would be published.
 */
export function schemaFromTree(tree: object, definition: unknown, options?: object): unknown {
  const node = options ? withOptions(tree as Node, options) : (tree as Node);
  return schemaFor(node, isPlainObject(definition) ? definition : undefined);
}
