import type { Issue } from "@reliant/core";
import {
  Answers,
  currentBoundsAt,
  compileCondition,
  Frame,
  isAsyncRule,
  parseEagerly,
  Place,
  referenceAt,
  rootPlace,
  Run,
} from "@reliant/core/checks";
import { schemaOf } from "@reliant/core/language";
import {
  childrenOf,
  type WhenNode,
  isFixed,
  keywordOf,
  mapChildren,
  mayBeMissing,
  referencesOf,
  type KeywordNode,
  type Node,
} from "@reliant/core/tree";
import { copy, isEqual, isThenable, writeKey, type Bag, type Key } from "@reliant/core/values";
import type { Pick } from "../patterns/sample";
import { bare, hasCustomRule } from "../roots";
import { candidatesFor, MAX_LENGTH } from "./leaves";

/** How often a draft is repaired before giving up. */
const MAX_ROUNDS = 80;

/** A schema that holds itself and leaves no way out has no example. */
const MAX_LAZY_DEPTH = 6;

/** Async rules ask servers, which writing a document must not do. */
function withoutAsyncRules(node: Node): Node {
  const rules = node.rules?.filter((rule) => !isAsyncRule(rule));
  return { ...mapChildren(node, withoutAsyncRules), rules: rules?.length ? rules : undefined };
}

/** The issues of `value`. Whatever turns out to be async is not waited for, and gives no verdict. */
export function issuesOf(root: Place, value: unknown): Issue[] | undefined {
  const result = parseEagerly(root, value);
  if (!isThenable(result)) return result.errors;
  result.then(undefined, () => {});
}

/** The root against which examples are checked. */
export const checkedRoot = ({ node }: Place): Place => rootPlace(withoutAsyncRules(node));

/** The same numbers for the same seed, so that a document changes only when its schema does. */
function pickerFor(seed: string): Pick {
  let state = 1;
  const next = (extra: number): number => (state = ((state + extra) * 48271) % 2147483647);
  for (let index = 0; index < seed.length; index++) next(seed.charCodeAt(index));
  return (count) => Math.floor(next(0) / 64) % count;
}

/** A run that sees as much of the draft as there is. */
function runIn(outer: Frame | undefined): Run {
  // A frame remembers what it has seen, and the draft changes.
  const renew = (frame?: Frame): Frame | undefined =>
    frame && new Frame(renew(frame.up), frame.key, frame.place, frame.input);
  const run = new Run({ wait: new Answers().wait });
  run.frame = renew(outer);
  return run;
}

/** A keyword with the bounds that the clock and the draft give it, and with nothing else that looks beyond its value. */
function asItStands(place: Place, frame: Frame | undefined): KeywordNode {
  const bounds = currentBoundsAt(place)(runIn(frame));
  const unrelated = { movingMin: undefined, movingMax: undefined, equals: undefined, rules: undefined };
  return { ...bare(place.node), ...bounds, ...unrelated } as KeywordNode;
}

/** Whether a field looks at its neighbours, and so is best drawn after them. */
const readsOthers = (node: Node): boolean =>
  node.kind === "when" || referencesOf(node).length > 0 || childrenOf(node).some(readsOthers);

/** The branch that a condition chooses. */
function branchOf(place: Place, outer: Frame | undefined): Place | undefined {
  const run = runIn(outer);
  try {
    return place.children[compileCondition(place, (place.node as WhenNode).condition)(run) ? 0 : 1];
  } catch {
    // A predicate may throw on a draft that is not whole yet.
    return undefined;
  }
}

/** Drafts a value, and draws again wherever the schema finds fault. */
class Drafter {
  /** How often the value at each path was refused. */
  private readonly turns = new Map<string, number>();
  /** The keywords' values in this draft. A rule often wants one of them again. */
  private drawn: unknown[] = [];

  constructor(
    private readonly root: Place,
    private readonly isFull: boolean,
  ) {}

  find(): unknown[] {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      this.drawn = [];
      const value = this.draw(this.root, [], undefined, 0, 0);
      const issues = issuesOf(this.root, value);
      if (!issues?.length) return issues && value !== undefined ? [value] : [];
      // What keeps failing may have no value at all under the choices made above it.
      const paths = issues.map(({ path }) =>
        round % 8 === 7 ? path.slice(0, (round >> 3) % (path.length + 1)) : path,
      );
      for (const name of new Set(paths.map((path) => JSON.stringify(path))))
        this.turns.set(name, (this.turns.get(name) ?? 0) + 1);
    }
    return [];
  }

  private draw(place: Place, path: Key[], frame: Frame | undefined, outerTurn: number, depth: number): unknown {
    const { node, children } = place;
    const name = JSON.stringify(path);
    const ownTurn = this.turns.get(name) ?? 0;
    const turn = outerTurn + ownTurn;
    const pick = pickerFor(name + turn);
    const same = (inner: Place, deeper = 0): unknown => this.draw(inner, path, frame, outerTurn, depth + deeper);
    const isSparse = !this.isFull || depth > 1;
    const isField = typeof path[path.length - 1] === "string";
    if (isField && node.computed) return undefined;
    if (isField && mayBeMissing(node) && (turn > 2 ? !pick(3) : isSparse)) return undefined;
    if (node.nullable && (turn > 2 ? !pick(4) : depth > 1)) return null;

    switch (node.kind) {
      case "keyword":
        // Text seldom decides a condition, so it stays natural until it is refused itself.
        return this.drawKeyword(place, frame, pick, keywordOf(node)!.type === "string" ? ownTurn : turn);
      case "constant":
        return copy(node.value);
      case "union":
        return same(children[depth > 1 || turn ? pick(children.length) : 0]!);
      case "when": {
        // A condition that reads its own field has no answer until that field has a value.
        const chosen = turn > 2 && !pick(3) ? children[pick(2)] : branchOf(place, frame);
        const fillsItself = chosen && isField && isFixed(chosen.node) && (!turn || pick(2));
        return chosen && !fillsItself ? same(chosen) : undefined;
      }
      case "lazy":
        return depth < MAX_LAZY_DEPTH ? same(children[0]!, 1) : undefined;
      case "transform":
        return same(children[0]!);
      case "function":
        return () => undefined;
      case "standard":
        return ["text", 1, true, "ada@example.com", [], {}, undefined][turn % 7];
      default:
        return this.drawInside(place, path, frame, turn, depth, isSparse);
    }
  }

  private drawKeyword(place: Place, frame: Frame | undefined, pick: Pick, turn: number): unknown {
    const { equals } = place.node as KeywordNode;
    const original = equals && referenceAt(place, equals)(runIn(frame)).input;
    if (original !== undefined) return copy(original);
    const node = asItStands(place, frame);
    const { is } = schemaOf(node);
    const earlier = hasCustomRule(place.node) ? this.drawn.filter(is).reverse() : [];
    const valid = candidatesFor(node, pick, turn).filter(is);
    const value = copy(earlier[turn - 1] ?? valid[turn && pick(valid.length || 1)]);
    this.drawn.push(value);
    return value;
  }

  private drawInside(
    place: Place,
    path: Key[],
    outer: Frame | undefined,
    turn: number,
    depth: number,
    isSparse: boolean,
  ): unknown {
    const { node, children, settings } = place;
    const value = node.kind === "array" || node.kind === "tuple" ? [] : {};
    const frame = new Frame(outer, path[path.length - 1], place, value as Bag);
    const fill = (key: Key, child: Place): void => {
      const inner = this.draw(child, [...path, key], frame, turn, depth);
      if (inner !== undefined || (Array.isArray(value) && !child.node.optional)) writeKey(value, key, inner);
      else delete (value as Bag)[key];
    };
    const wanted = turn % 2 ? +isSparse : +!isSparse;

    if (node.kind === "array") {
      const { min = 0, max = Infinity } = currentBoundsAt(place)(runIn(outer));
      const count = Math.min(Math.max(+min, +!!node.nonEmpty, wanted), +max);
      for (let index = 0; index < count && count <= MAX_LENGTH; index++) fill(index, children[0]!);
    } else if (node.kind === "tuple") children.forEach((child, index) => fill(index, child));
    else if (node.kind === "record") {
      if (wanted)
        fill(`${this.draw(new Place(node.key, settings), [...path, 0], undefined, turn, depth)}`, children[0]!);
    } else {
      // Fields that read their neighbours come last; and twice, for those that read a later one.
      const scoped = children.filter((child) => readsOthers(child.node));
      for (const child of children) writeKey(value, child.key!, undefined);
      for (const child of [
        ...children.filter((each) => !scoped.includes(each)),
        ...scoped,
        ...scoped.filter(({ node: own }) => own.kind === "when" || referencesOf(own).length),
      ])
        fill(child.key!, child);
    }
    return value;
  }
}

/** Input that passes: with every field, and with the required ones alone. A search that fails gives fewer. */
export function examplesOf(root: Place): unknown[] {
  const [first, ...rest] = [true, false].flatMap((isFull) => new Drafter(root, isFull).find());
  return first === undefined ? [] : [first, ...rest.filter((other) => !isEqual(other, first))];
}
