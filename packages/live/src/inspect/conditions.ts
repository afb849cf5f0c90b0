import { tagOf, type Place } from "@reliant/core/checks";
import { opens, printCondition, printPath, testsOf, type WhenNode } from "@reliant/core/tree";
import { joinPath, readPath, type Key } from "@reliant/core/values";
import type { FieldNode } from "../store/fieldNode";
import type { Masking } from "./masking";
import type { ConditionReport } from "./reports";

type ValueRead = ConditionReport["values"][number];

/** What a condition sees of a field: the converted value, or the input where that is invalid. */
const seenValue = (field: FieldNode): unknown => (typeof field.output === "symbol" ? field.value : field.output);

/** Reads from what the last checks left behind. It runs no condition, and so none of an author's functions. */
export class ConditionReader {
  constructor(
    private readonly masking: Masking,
    private readonly readContext: () => unknown,
  ) {}

  /** The conditions of a field and of the groups around it, the outermost first. */
  conditionsFor(field: FieldNode): ConditionReport[] {
    const { parent } = field;
    return [...(parent ? this.conditionsFor(parent) : []), ...this.tagAbove(field), ...this.ownConditions(field)];
  }

  /** Follows the branch in force up to where the field is declared. */
  private ownConditions(field: FieldNode): ConditionReport[] {
    const reports: ConditionReport[] = [];
    let taken: Place | undefined;
    for (let place = field.branch; place; taken = place, place = place.parent) {
      if (taken && opens(place.node)) break;
      if (place.node.kind === "when") reports.unshift(this.reportOn(field, place.node, taken === place.children[0]));
    }
    return reports;
  }

  private reportOn(field: FieldNode, { condition, source }: WhenNode, isMet: boolean): ConditionReport {
    const paths = new Map(testsOf(condition).map(({ path }) => [joinPath(path), path]));
    return {
      name: field.name,
      source: `when ${source ?? printCondition(condition) ?? "a function says so"}`,
      isMet,
      values: [...paths.values()].map((path) => this.valueRead(field, path)),
    };
  }

  /** In a tagged union, the tag decides which of the other fields there are. */
  private tagAbove(field: FieldNode): ConditionReport[] {
    const { parent } = field;
    const union = [parent?.branch, parent?.inner?.parent].find((place) => place?.node.kind === "union");
    const tagKey = union && tagOf(union)?.key;
    if (!parent || tagKey === undefined || tagKey === field.key) return [];
    const source = `the member that ${printPath([tagKey])} picks`;
    return [{ name: field.name, source, isMet: undefined, values: [this.valueInside(parent, [tagKey])] }];
  }

  /** A name means the nearest field of that name around `field`, or else a value of the context. */
  private valueRead(field: FieldNode, path: readonly Key[]): ValueRead {
    for (let group = field.parent; group; group = group.parent) {
      const node = group.inner?.node;
      if (node?.kind === "object" && node.fields.has(`${path[0]}`)) return this.valueInside(group, path);
    }
    return {
      name: `${joinPath(path)} (context)`,
      value: this.masking.printAt(path, readPath(this.readContext(), path)),
    };
  }

  private valueInside(group: FieldNode, path: readonly Key[]): ValueRead {
    const name = joinPath([...group.path, ...path]);
    let field = group;
    let depth = 0;
    for (let child; depth < path.length && (child = field.children?.get(`${path[depth]}`)); depth++) field = child;
    const rest = path.slice(depth);
    const value = readPath(seenValue(field), rest);
    return { name, value: this.masking.printFor(field, value, rest) };
  }
}
