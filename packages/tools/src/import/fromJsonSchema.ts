import type { InterfaceSchema } from "@reliant/core";
import { schemaOf } from "@reliant/core/language";
import { childrenOf, isScoped, type Node } from "@reliant/core/tree";
import { copy, isEqual, joinPath, refuseUnknown } from "@reliant/core/values";
import { consults, withChecks, type SchemaCheck } from "../saved/checks/checks";
import { Subschema } from "../saved/checks/subschema";
import { withoutRepeats } from "../values";
import { annotated, listedIn, withTagTitles } from "./annotations";
import { branchesOf } from "./branches";
import { arrayNode, objectNode } from "./containers";
import { demandsSomething, flatten, isFalse, readDocument, type FromJsonSchemaOptions, type Part } from "./document";
import { holdsLazy, withDefault } from "./fields";
import { anyOf, mayOverlap, nothing, valuesOf, withDemands, type Converter, type Demand } from "./nodes";
import { keysAskedBy } from "./presence";
import { numberNode, textNode } from "./scalars";

/** What lies deeper is built when a value first gets there, so that no chain of references fills the stack. */
const MAX_EAGER_DEPTH = 32;

/** Past this many nodes, a recursive type is referred to where it is used again. Whoever walks the tree would repeat it. */
const MAX_REPEATED_SIZE = 200;

const sizes = new WeakMap<Node, number>();

function sizeOf(node: Node): number {
  if (!sizes.has(node))
    sizes.set(
      node,
      childrenOf(node).reduce((sum, child) => sum + sizeOf(child), 1),
    );
  return sizes.get(node)!;
}

const isNull = (node: Node): boolean => node.kind === "constant" && node.value === null;

/** The values that every `enum` and `const` among `parts` allows, if there are such keywords. */
function sharedChoices(parts: Part[]): unknown[] | undefined {
  const [choices, ...more] = [
    ...valuesOf<unknown[]>(parts, "enum"),
    ...valuesOf<unknown>(parts, "const").map((value) => [value]),
  ];
  return (
    choices &&
    withoutRepeats(choices).filter((choice) => more.every((list) => list.some((other) => isEqual(other, choice))))
  );
}

/** What is left of `leaf` among `choices`. */
function narrow(leaf: Node, choices: unknown[]): Node[] {
  const constants = choices.map((value) => ({ kind: "constant" as const, value: copy(value) }));
  const fitting = constants.filter((constant) => mayOverlap(constant, leaf));
  const { is } = schemaOf(leaf);
  if (!isScoped(leaf) || (leaf.kind === "keyword" && !consults(leaf))) return fitting.filter(({ value }) => is(value));
  // Its rules and references may lead to nodes that are not finished, so it cannot be tried yet.
  const demand: Demand<unknown> = (met) =>
    fitting.some(({ value }) => isEqual(value, met)) || "Choose one of the allowed values";
  return fitting.length ? [withDemands(leaf, [demand])] : [];
}

/** Builds the tree for a document. What nodes can say is said by them, and rules enforce the rest. */
class Importer implements Converter {
  /** By the places of the parts. A node that is still being built is there as `undefined`. */
  private readonly nodes = new Map<string, Node | undefined>();
  private readonly subschemas = new Map<Part, Subschema>();
  private depth = 0;

  /**
   * With `judge`, the fields of branches are declared, and rules ask that plainer importer for their verdicts. If they
   * asked this one, a field and a rule would each check a recursive value, doubling the work at every level.
   */
  constructor(
    private readonly judge?: Importer,
    readonly forForm = false,
  ) {}

  readonly nodeBelow = (given: Part[]): Node => {
    const parts = flatten(given);
    const node = this.judge ? annotated(this.sharedNode(parts), parts) : this.sharedNode(parts);
    return this.forForm ? withDefault(node, parts, this) : node;
  };

  readonly subschemaOf = (part: Part): Subschema => {
    if (this.judge) return this.judge.subschemaOf(part);
    if (!this.subschemas.has(part)) this.subschemas.set(part, new Subschema(() => this.nodeBelow([part])));
    return this.subschemas.get(part)!;
  };

  readonly faultIn = (part: Part, value: unknown): string | undefined => {
    const issue = this.subschemaOf(part).firstIssueIn(value);
    return issue && (issue.path.length ? `${joinPath(issue.path)}: ${issue.message}` : issue.message);
  };

  /** The node for what `parts` demand. All fields that demand the same share it, whatever their annotations. */
  private sharedNode(parts: Part[]): Node {
    const key = JSON.stringify(
      parts
        .filter(demandsSomething)
        .map(({ pointer }) => pointer)
        .sort(),
    );
    const known = this.nodes.get(key);
    if (known && sizeOf(known) > MAX_REPEATED_SIZE && holdsLazy(known)) return { kind: "lazy", resolve: () => known };
    if (!this.nodes.has(key) && this.depth < MAX_EAGER_DEPTH) {
      this.nodes.set(key, undefined);
      this.depth++;
      this.nodes.set(key, this.nodeOf(parts));
      this.depth--;
    }
    return this.nodes.get(key) ?? { kind: "lazy", resolve: () => this.nodes.get(key) ?? this.sharedNode(parts) };
  }

  private nodeOf(parts: Part[]): Node {
    if (!parts.some(demandsSomething)) return { kind: "keyword", name: "unknown" };
    const node = parts.some(isFalse) ? undefined : anyOf(this.leavesFor(parts));
    if (node || !this.judge) return node ?? nothing();
    // A field that a branch forbids keeps its type, so that its control stays and can be cleared.
    const kept = parts.filter((part) => (parts.some(isFalse) ? !isFalse(part) : part.isUnconditional));
    return kept.length && kept.length < parts.length ? withChecks(this.nodeOf(kept), [{ is: "absent" }]) : nothing();
  }

  /** The alternatives for a value that passes all of `parts`. With `settled`, that list needs no more attention. */
  private leavesFor(parts: Part[], settled: Part[][] = []): Node[] {
    const lists = parts
      .flatMap((part) => [part.anyOf ?? [], part.oneOf ?? []])
      .filter((list) => list.length && !settled.includes(list));
    const choices = sharedChoices(parts);
    if (choices?.length === 0) return [];
    // With several lists, every combination of their members would need a node. Of constants, few combinations remain.
    if (lists.length === 1 || (lists.length > 1 && lists.flat().every((member) => listedIn(flatten([member]))))) {
      const list = lists[0]!;
      const branches = list.map((branch) => this.leavesFor(flatten([...parts, branch]), [...settled, list]));
      const leaves = branches.flat();
      const overlap = branches.some((own, index) =>
        branches.slice(0, index).some((other) => own.some((a) => other.some((b) => mayOverlap(a, b)))),
      );
      // A union settles on a member before any rule runs, so members that overlap must have none.
      if (!overlap || (parts.some((part) => part.anyOf === list) && !leaves.some(isScoped)))
        return this.judge ? withTagTitles(list, branches) : leaves;
    }

    const checks = parts.flatMap((part) => this.checksOf(part, settled));
    const leaves = this.leavesByType(parts, settled).flatMap((leaf) => {
      if (!isNull(leaf)) return [withChecks(leaf, checks)];
      return parts.every((part) => takesNull(part)) ? [leaf] : [];
    });
    return choices ? leaves.flatMap((leaf) => narrow(leaf, choices)) : leaves;
  }

  private leavesByType(parts: Part[], settled: Part[][]): Node[] {
    const allows = (...names: string[]): boolean =>
      parts.every(({ types }) => !types || names.some((name) => types.includes(name)));
    const leaves: (Node | false | undefined)[] = [
      allows("string") && textNode(parts, this.forForm),
      allows("number", "integer") && numberNode(parts, !allows("number")),
      allows("boolean") && { kind: "keyword", name: "boolean" },
      allows("array") && arrayNode(parts, this),
      allows("object") && objectNode(parts, this.judge && branchesOf(parts, this, settled), this),
      allows("null") && { kind: "constant", value: null },
    ];
    return leaves.filter((leaf): leaf is Node => !!leaf);
  }

  private checksOf(part: Part, settled: Part[][]): SchemaCheck[] {
    const { subschemaOf } = this;
    const { not: refused, if: test, then, else: otherwise } = part;
    const checks = (["anyOf", "oneOf"] as const).flatMap((is): SchemaCheck[] => {
      const list = part[is];
      return list && !settled.includes(list) ? [{ is, members: list.map(subschemaOf) }] : [];
    });
    if (refused) checks.push({ is: "not", schema: subschemaOf(refused), about: keysAskedBy(refused) });
    if (test && (then ?? otherwise))
      checks.push({
        is: "if",
        test: subschemaOf(test),
        then: then && subschemaOf(then),
        else: otherwise && subschemaOf(otherwise),
      });
    return checks;
  }
}

/** Whether `null` passes. Rules never see it, so that is settled as the tree is built. */
function takesNull(part: Part): boolean {
  const { types, values, also, anyOf: some, oneOf: one, not: refused, if: test } = part;
  const chosen = test && (takesNull(test) ? part.then : part.else);
  return (
    (types?.includes("null") ?? true) &&
    ((values.enum as unknown[] | undefined)?.includes(null) ?? true) &&
    (values.const ?? null) === null &&
    also.every(takesNull) &&
    (some?.some(takesNull) ?? true) &&
    (!one || one.filter(takesNull).length === 1) &&
    !(refused && takesNull(refused)) &&
    (!chosen || takesNull(chosen))
  );
}

/**
 * The schema that accepts what a JSON Schema accepts: draft-04 to 2020-12 or OpenAPI 3, with local `$ref`s.
 * A keyword that cannot be enforced throws a `SchemaError` that names it and its place.
 * @example const User = Smart.fromJsonSchema({ type: "object", properties: { id: { type: "integer" } } });
 */
export function fromJsonSchema<Output = Record<string, unknown>>(
  json: object | boolean,
  options: FromJsonSchemaOptions = {},
): InterfaceSchema<Output> {
  refuseUnknown(options, ["ignoreUnknown", "form"]);
  return schemaOf(new Importer(new Importer(), !!options.form).nodeBelow([readDocument(json, options)]));
}
