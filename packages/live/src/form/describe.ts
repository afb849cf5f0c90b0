import {
  choicesOf,
  currentBoundsAt,
  hasMovingBound,
  inspect,
  isData,
  isFixed,
  isThenable,
  joinPath,
  keywordOf,
  opens,
  outcomesOf,
  PENDING,
  Run,
  isScoped,
  type Environment,
  type Node,
  type Place,
} from "@reliant/core";
import type { Cell } from "./cell";
import { nodeWithDefault, type Shape } from "./shapes";
import type { FieldConstraints, FieldFormat, FieldKind } from "./types";
import type { Watcher } from "./watcher";

/** What the schema says about a field, for whoever builds its control. */
export interface Description {
  readonly kind: FieldKind;
  readonly options: readonly unknown[] | undefined;
  readonly constraints: FieldConstraints;
}

const formatKinds = ["email", "url", "phone", "password", "date", "time"];

function kindOf({ node, settings }: Place): FieldKind {
  if (choicesOf(node)) return "choice";
  if (opens(node)) return node.kind === "array" || node.kind === "tuple" ? "array" : "object";
  if (node.kind !== "keyword") return "unknown";
  const { type, code } = keywordOf(node)!;
  if (node.equals && settings.secret && type === "string" && !code) return "password";
  if (type === "date") return node.name === "date" ? "date" : "datetime";
  const kind = formatKinds.find((format) => code === `invalid_${format}`) ?? type;
  return kind === "any" || kind === "null" ? "unknown" : (kind as FieldKind);
}

function constraintsOf(node: Node): FieldConstraints {
  if (node.kind !== "keyword" && node.kind !== "array") return {};
  const { min, max, step, pattern, accept } = node as FieldConstraints;
  const stated = Object.entries({ min, max, step, pattern, accept, integer: keywordOf(node)?.whole });
  return Object.fromEntries(stated.filter(([, value]) => value !== undefined));
}

/** The place that has a field's type, past any conditions and wrappers. A union stays whole. */
function typedPlace(place: Place): Place {
  const { node, children } = place;
  if (node.kind !== "when" && node.kind !== "lazy" && node.kind !== "transform") return place;
  const typed = children.map(typedPlace);
  return typed.find((branch) => !isFixed(branch.node)) ?? typed[0]!;
}

const firstFields = new WeakMap<Place["settings"], Map<Node, Place>>();

/** Fields with the same type string share a node. Unless that looks at other fields, the first answers for all. */
function firstAlike(place: Place): Place {
  const { node, settings, key } = place;
  if (key === undefined || isScoped(node)) return place;
  const byNode = firstFields.get(settings) ?? firstFields.set(settings, new Map()).get(settings)!;
  return byNode.get(node) ?? byNode.set(node, place).get(node)!;
}

/** A description, and the place whose bounds have to be read anew each time, if there is one. */
const descriptions = new WeakMap<Place, Description & { readonly moving: Place | undefined }>();
const undeclared: Description = { kind: "unknown", options: undefined, constraints: {} };

/** Describes a field as its conditions have it now; an inactive one, as it would be if it were active. */
export function describe(shape: Shape, cell?: Cell): Description {
  const current = cell?.active ? cell.branch : undefined;
  // The field that tells the objects of a union apart has a constant in each, and offers them all.
  if (shape.outcomes.length > 1 && shape.declared.length > 1 && shape.outcomes.every(({ node }) => isFixed(node))) {
    return {
      kind: "choice",
      options: [...new Set(shape.outcomes.flatMap(({ node }) => choicesOf(node)))],
      constraints: {},
    };
  }
  const declared = current ?? cell?.place ?? shape.declared[0];
  if (!declared) return undeclared;
  const first = firstAlike(declared);
  if (!descriptions.has(first)) {
    const place = typedPlace(first);
    const kinds = new Set(outcomesOf(place).map(kindOf));
    const options = choicesOf((place.node.kind === "array" ? typedPlace(place.children[0]!) : place).node);
    descriptions.set(first, {
      kind: kinds.size > 1 ? "unknown" : [...kinds][0]!,
      options,
      constraints: constraintsOf(place.node),
      moving: hasMovingBound(place.node) ? place : undefined,
    });
  }
  const description = descriptions.get(first)!;
  const { moving } = description;
  return moving && cell?.watcher
    ? { ...description, constraints: constraintsNow(moving, cell, cell.watcher) }
    : description;
}

/** The cell's own watcher notes what the bounds read, since the check of a blank field does not get as far as them. */
function constraintsNow(place: Place, cell: Cell, watcher: Watcher): FieldConstraints {
  const run = watcher.newRun();
  run.frame = cell.place && watcher.frameOf(cell.parent);
  return constraintsOf({ ...place.node, ...currentBoundsAt(place)(run) } as Node);
}

function formatAt(place: Place): FieldFormat | undefined {
  const typed = typedPlace(place);
  const nodes = outcomesOf(typed).map(({ node }) => node);
  const has = (kind: Node["kind"]): boolean => nodes.some((node) => node.kind === kind);
  if (has("array")) return "list";
  if (has("object")) return nodes.every(opens) ? "group" : "mixed";
  if (has("tuple")) return "tuple";
  if (has("record")) return "record";
  const { node, settings } = typed;
  if (node.kind !== "keyword" || keywordOf(node)!.type !== "string") return undefined;
  return settings.secret ? "secret" : node.name;
}

const formats = new WeakMap<Place, FieldFormat | undefined>();

/** A field's format under its conditions. That of a union stays the same, whichever member the value picks. */
export function formatOf(shape: Shape, cell?: Cell): FieldFormat | undefined {
  const declared = cell?.place ?? shape.declared[0];
  const place = (declared?.node.kind === "when" && cell?.active && cell.branch) || declared;
  if (!place) return undefined;
  const first = firstAlike(place);
  if (!formats.has(first)) formats.set(first, formatAt(first));
  return formats.get(first);
}

/** The names of a group's fields in the order declared, or of the rows or entries that it holds. */
export function fieldNamesIn(keys: readonly string[], { outcomes }: Shape, value: unknown): string[] {
  const inside = outcomes.flatMap(({ node, children }) => {
    if (node.kind === "object") return [...node.fields.keys()];
    if (node.kind === "tuple") return Object.keys(children);
    return opens(node) && isData(value) ? Object.keys(value) : [];
  });
  return Array.from(new Set(inside), (key) => joinPath([...keys, key]));
}

/** The last name in a path as words, for a field without a label: `firstName` is "First name". */
export function wordsOf(keys: readonly string[]): string {
  const name = keys.filter((key) => !/^\d+$/.test(key)).pop() ?? keys.join(" ");
  const words = name
    .replace(/(?<=[a-z\d])[A-Z](?![A-Z])/g, (capital) => ` ${capital.toLowerCase()}`)
    .replace(/[_-]+/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The answer for each place that has no conditions. */
const alwaysRequired = new WeakMap<Place, boolean>();

/** Whether a blank would be refused. The field's own check is asked, so the two cannot disagree. */
export function isRequired(cell: Cell): boolean {
  const { parent, watcher, shape } = cell;
  // Until a union's member is picked, its common fields have no place of their own.
  const place = cell.place ?? shape.declared.find(({ node }) => !isScoped(node));
  if (!place || !watcher || !cell.active || parent?.absent) return false;
  cell.required ??= alwaysRequired.get(firstAlike(place));
  if (cell.required === undefined) {
    // An async check cannot answer in time, so its field counts as required.
    const wait: Environment["wait"] = (_place, _path, start) => {
      const answer = start();
      return isThenable(answer) ? (answer.then(undefined, () => {}), PENDING) : answer;
    };
    // The cell's own watcher notes what the conditions inside a group read.
    const run = new Run(Object.create(watcher, { wait: { value: wait }, context: { get: () => watcher.context } }));
    // A default fills what is missing, but not a control that was cleared.
    const blank = !nodeWithDefault(shape) || shape.opens ? undefined : "";
    cell.required =
      inspect(place, blank, run, watcher.frameOf(parent, isScoped(place.node)), cell.step, false).run.failures > 0;
    if (!isScoped(place.node)) alwaysRequired.set(firstAlike(place), cell.required);
  }
  return cell.required;
}
