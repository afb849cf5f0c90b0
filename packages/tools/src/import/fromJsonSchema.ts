import type { InterfaceSchema } from "@reliant/core";
import { schemaOf } from "@reliant/core/language";
import { isScoped, type Node } from "@reliant/core/tree";
import { copy, isEqual, joinPath, refuseUnknown } from "@reliant/core/values";
import { withoutRepeats } from "../values";
import { branchesOf } from "./branches";
import { arrayNode, objectNode } from "./containers";
import { flatten, readDocument, type FromJsonSchemaOptions, type Part } from "./document";
import { anyOf, mayOverlap, nothing, valuesOf, withDemands, type Converter, type Demand } from "./nodes";
import { numberNode, textNode } from "./scalars";

/** What lies deeper is built when a value first gets there, so that no chain of references fills the stack. */
const MAX_EAGER_DEPTH = 32;

const isNull = (node: Node): boolean => node.kind === "constant" && node.value === null;

/** What is left of `leaf` among `choices`. */
function narrow(leaf: Node, choices: unknown[]): Node[] {
  const constants = choices.map((value) => ({ kind: "constant" as const, value: copy(value) }));
  const fitting = constants.filter((constant) => mayOverlap(constant, leaf));
  const { is } = schemaOf(leaf);
  if (!isScoped(leaf)) return fitting.filter(({ value }) => is(value));
  // Its rules and references may lead to nodes that are not finished, so it cannot be tried yet.
  const demand: Demand<unknown> = (met) =>
    fitting.some(({ value }) => isEqual(value, met)) || "Choose one of the allowed values";
  return fitting.length ? [withDemands(leaf, [demand])] : [];
}

/** Builds the tree for a document. What nodes can say is said by them, and rules enforce the rest. */
class Importer implements Converter {
  /** By the places of the parts. A node that is still being built is there as `undefined`. */
  private readonly nodes = new Map<string, Node | undefined>();
  private readonly schemas = new Map<Part, InterfaceSchema>();
  private depth = 0;

  /**
   * With `judge`, the fields of branches are declared, and rules ask that plainer importer for their verdicts. If they
   * asked this one, a field and a rule would each check a recursive value, doubling the work at every level.
   */
  constructor(private readonly judge?: Importer) {}

  readonly nodeBelow = (given: Part[]): Node => {
    const parts = flatten(given);
    const key = JSON.stringify(
      parts
        .filter(demandsSomething)
        .map(({ pointer }) => pointer)
        .sort(),
    );
    if (!this.nodes.has(key) && this.depth < MAX_EAGER_DEPTH) {
      this.nodes.set(key, undefined);
      this.depth++;
      this.nodes.set(key, this.nodeOf(parts));
      this.depth--;
    }
    return this.nodes.get(key) ?? { kind: "lazy", resolve: () => this.nodes.get(key) ?? this.nodeBelow(parts) };
  };

  readonly faultIn = (part: Part, value: unknown): string | undefined => {
    if (this.judge) return this.judge.faultIn(part, value);
    if (!this.schemas.has(part)) this.schemas.set(part, schemaOf(this.nodeBelow([part])));
    const [issue] = this.schemas.get(part)!.safeParse(value, { abortEarly: true }).errors;
    return issue && (issue.path.length ? `${joinPath(issue.path)}: ${issue.message}` : issue.message);
  };

  private nodeOf(parts: Part[]): Node {
    const [label] = valuesOf<string>(parts, "title");
    const isOpen = parts.every((part) => !demandsSomething({ ...part, values: { ...part.values, title: undefined } }));
    const node: Node = isOpen ? { kind: "keyword", name: "unknown" } : (anyOf(this.leavesFor(parts)) ?? nothing());
    return label ? { ...node, label } : node;
  }

  /** The alternatives for a value that passes all of `parts`. With `settled`, that list needs no more attention. */
  private leavesFor(parts: Part[], settled: Part[][] = []): Node[] {
    const lists = parts
      .flatMap((part) => [part.anyOf ?? [], part.oneOf ?? []])
      .filter((list) => list.length && !settled.includes(list));
    // With several lists, every combination of their members would need a node.
    if (lists.length === 1) {
      const list = lists[0]!;
      const branches = list.map((branch) => this.leavesFor(flatten([...parts, branch]), [...settled, list]));
      const leaves = branches.flat();
      const overlap = branches.some((own, index) =>
        branches.slice(0, index).some((other) => own.some((a) => other.some((b) => mayOverlap(a, b)))),
      );
      // A union settles on a member before any rule runs, so members that overlap must have none.
      if (!overlap || (parts.some((part) => part.anyOf === list) && !leaves.some(isScoped))) return leaves;
    }

    const demands = parts.flatMap((part) => this.demandsOf(part, settled));
    const leaves = this.leavesByType(parts, settled).flatMap((leaf) => {
      if (!isNull(leaf)) return [withDemands(leaf, demands)];
      return parts.every((part) => takesNull(part)) ? [leaf] : [];
    });
    const [choices, ...more] = [
      ...valuesOf<unknown[]>(parts, "enum"),
      ...valuesOf<unknown>(parts, "const").map((value) => [value]),
    ];
    if (!choices) return leaves;
    const shared = withoutRepeats(choices).filter((choice) =>
      more.every((list) => list.some((other) => isEqual(other, choice))),
    );
    return leaves.flatMap((leaf) => narrow(leaf, shared));
  }

  private leavesByType(parts: Part[], settled: Part[][]): Node[] {
    const allows = (...names: string[]): boolean =>
      parts.every(({ types }) => !types || names.some((name) => types.includes(name)));
    const leaves: (Node | false | undefined)[] = [
      allows("string") && textNode(parts),
      allows("number", "integer") && numberNode(parts, !allows("number")),
      allows("boolean") && { kind: "keyword", name: "boolean" },
      allows("array") && arrayNode(parts, this),
      allows("object") && objectNode(parts, this.judge ? branchesOf(parts, this, settled) : [], this),
      allows("null") && { kind: "constant", value: null },
    ];
    return leaves.filter((leaf): leaf is Node => !!leaf);
  }

  private demandsOf(part: Part, settled: Part[][]): Demand<unknown>[] {
    const { faultIn } = this;
    const { anyOf: some, oneOf: one, not: refused, if: test } = part;
    const demands: Demand<unknown>[] = [];
    if (some && !settled.includes(some))
      demands.push((value) => some.some((branch) => !faultIn(branch, value)) || "This fits none of the allowed forms");
    if (one && !settled.includes(one)) {
      demands.push((value) => {
        const count = one.filter((branch) => !faultIn(branch, value)).length;
        return count === 1 || `This fits ${count ? "more than one" : "none"} of the allowed forms`;
      });
    }
    if (refused) demands.push((value) => !!faultIn(refused, value) || "This value is not allowed");
    if (test) {
      demands.push((value) => {
        const chosen = faultIn(test, value) ? part.else : part.then;
        return chosen && faultIn(chosen, value);
      });
    }
    return demands;
  }
}

/** Whether a part says anything of its own. A bare `$ref` does not, and so shares the node of its target. */
function demandsSomething({ pointer, values, also, dependents, ...others }: Part): boolean {
  const { $schema, ...said } = values;
  return (
    dependents.length > 0 || [...Object.values(said), ...Object.values(others)].some((value) => value !== undefined)
  );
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
  refuseUnknown(options, ["ignoreUnknown"]);
  return schemaOf(new Importer(new Importer()).nodeBelow([readDocument(json, options)]));
}
