import { keywordOf } from "../language/keywords";
import type { Node, UnionNode } from "../tree/nodes";
import { nameOf } from "../tree/print";
import { alternativesOf, choicesOf, mayBeMissing } from "../tree/walk";
import { isContainer, isEqual, isObject, readKey } from "../values/objects";
import { Place, type Check } from "./model";
import { outcomesOf } from "./outcomes";
import { mismatch } from "./report";
import { isFile } from "./scalars";
import { FAILED, trial } from "./trial";

/** Whether `value` is of the type that `node` is about, whatever else is wrong with it. */
function fits(node: Node, value: unknown): boolean {
  const type = keywordOf(node)?.type ?? node.kind;
  if (node.kind === "constant") return isEqual(node.value, value);
  if (type === "object" || type === "record") return isObject(value);
  if (type === "array" || type === "tuple") return Array.isArray(value);
  if (type === "date") return typeof value === "string" || value instanceof Date;
  if (type === "file") return isFile(value);
  if (["string", "number", "boolean", "function"].includes(type)) return typeof value === type;
  const alternatives = alternativesOf(node);
  return !alternatives.length || alternatives.some((alternative) => fits(alternative, value));
}

/** A constant field that tells a union's objects apart. */
export interface Tag {
  readonly key: string;
  /** Accepts the tags of all members. */
  readonly place: Place;
  readonly members: ReadonlyMap<unknown, Place>;
}

/** Finds the field, if any, in which no two of a union's objects accept the same constant. */
export function tagOf(union: Place): Tag | undefined {
  const objects = union.children.filter((member) => fits(member.node, {}));
  const shapes = objects.flatMap((member) =>
    outcomesOf(member)
      .filter(({ node }) => fits(node, {}))
      .map((shape) => ({ member, shape })),
  );
  if (objects.length < 2 || shapes.some(({ shape }) => shape.node.kind !== "object")) return undefined;

  for (const first of shapes[0]!.shape.children) {
    const key = first.key!;
    const members = new Map<unknown, Place>();
    const tellsApart = shapes.every(({ member, shape }) => {
      const node = shape.child(key)?.node;
      const choices = node && !mayBeMissing(node) && !node.nullable && !node.computed && choicesOf(node);
      return (
        choices &&
        choices.every(
          (choice) => !isContainer(choice) && (members.get(choice) ?? member) === member && members.set(choice, member),
        )
      );
    });
    if (!tellsApart) continue;
    const tags = Array.from(members.keys(), (value): Node => ({ kind: "constant", value }));
    const { label, messages } = first;
    return { key, members, place: new Place({ kind: "union", members: tags, label, messages }, first.settings) };
  }
}

/** The check of a union that is more than a choice of constants. The first member that accepts the value wins. */
export function unionCheck(place: Place<UnionNode>): Check {
  const members = place.children;
  const tag = tagOf(place);
  const options = members.map(({ node }) => (node.kind === "constant" ? node.value : nameOf(node)));
  const wrong = mismatch(place, "invalid_choice", { options: place.node.nullable ? [...options, null] : options });

  return (value, run, key) => {
    const { sight, failures } = run;
    const choose = (member: Place): unknown => {
      if (sight) sight.place = member;
      return member.check(value, run, key);
    };
    if (tag && isObject(value)) {
      if (key !== undefined) run.path.push(key);
      const found = tag.place.check(readKey(value, tag.key), run, tag.key);
      if (key !== undefined) run.path.pop();
      return run.failures > failures ? value : choose(tag.members.get(found)!);
    }

    const fitting = (): Place[] => members.filter(({ node }) => fits(node, value));
    // Without this, a recursive union would try each level of a faulty value once for every level above it.
    const sole = isContainer(value) && fitting();
    if (sole && sole.length === 1) return choose(sole[0]!);

    for (const member of members) {
      const jobCount = run.jobs?.length ?? 0;
      const { skippedRules } = run;
      const output = trial(member, value, run, key);
      if (output === FAILED) continue;
      const lacksRules = run.skippedRules > skippedRules && !run.muted && !run.aside && !run.hopeless;
      if (!(sight || lacksRules) || !isContainer(value)) return output;
      run.jobs?.splice(jobCount);
      return choose(member);
    }
    const closest = run.muted ? [] : sole || fitting();
    return closest.length === 1 ? closest[0]!.check(value, run, key) : wrong(value, run, key);
  };
}
