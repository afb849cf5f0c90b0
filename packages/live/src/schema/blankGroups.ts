import {
  Frame,
  inspect,
  look,
  outcomesOf,
  PENDING,
  Run,
  type Check,
  type Environment,
  type Place,
  type Sight,
} from "@reliant/core/checks";
import { defaultOf, isScoped, mayBeMissing } from "@reliant/core/tree";
import { isBlank, isData, readKey, type Bag, type Key } from "@reliant/core/values";
import { familyOf } from "./family";

/** While it is being decided whether a group is blank, a condition finds every group present. So order cannot matter. */
const probing = new WeakSet<Environment>();

/** What the probes of one pass have found. Each level of a recursive schema would otherwise go through all below it. */
interface Findings {
  readonly visits: NonNullable<Run["visits"]>;
  /** The groups that hold something, and as what, if their check got so far. */
  readonly filled: Map<unknown, Place | undefined>;
  /** A probe's look at a field may find something else than a real one, so probes have their own frames. */
  readonly frames: Map<Frame, Frame>;
}

const findingsByPass = new WeakMap<object, Findings>();

function findingsOf(run: Run): Findings {
  // A run shares its visits with those that it starts on the side.
  const pass = (run.visits ??= new Map());
  if (!findingsByPass.has(pass)) findingsByPass.set(pass, { visits: new Map(), filled: new Map(), frames: new Map() });
  return findingsByPass.get(pass)!;
}

function frameForProbes(frame: Frame | undefined, frames: Findings["frames"]): Frame | undefined {
  if (frame && !frames.has(frame))
    frames.set(frame, new Frame(frameForProbes(frame.up, frames), frame.key, frame.place, frame.input));
  return frame && frames.get(frame);
}

export function probe(place: Place, input: unknown, run: Run, key?: Key): Sight {
  const scoped = isScoped(place.node);
  const env: Environment = Object.create(run.env, scoped ? {} : { wait: { value: () => PENDING } });
  probing.add(env);
  const aside = new Run(env, Infinity, run.maxDepth);
  const { visits, frames } = findingsOf(run);
  aside.visits = visits;
  return inspect(place, input, aside, frameForProbes(run.frame, frames), key);
}

function holdsNothing(input: unknown, filled: Findings["filled"]): boolean {
  if (!isData(input)) return input === false || isBlank(input);
  if (filled.has(input)) return false;
  const isEmpty = Object.values(input).every((entry) => holdsNothing(entry, filled));
  if (!isEmpty) filled.set(input, undefined);
  return isEmpty;
}

export function isLeftBlank(
  { inactive, inner, place, value, run }: Sight,
  input: unknown,
  filled: Findings["filled"],
): boolean {
  if (inactive || isBlank(input)) return true;
  if (!inner)
    return isData(input) ? holdsNothing(input, filled) : !!place && familyOf(place) === "boolean" && value === false;
  if (inner.place.node.kind === "array") return !(input as unknown[]).length;
  if (filled.get(input) === inner.place) return false;
  const keys =
    inner.place.node.kind === "record"
      ? Object.keys(input as Bag)
      : inner.place.children.map(({ key }, index) => key ?? index);
  const isAllBlank = keys.every((key) => {
    const entry = readKey(input, key);
    return isBlank(entry) || inner.place.child(key)?.isComputed || isLeftBlank(look(run, inner, key), entry, filled);
  });
  if (!isAllBlank) filled.set(input, inner.place);
  return isAllBlank;
}

/** Whether the group around this one is of the same kind and blank too. Such groups would each need one more. */
function isInsideOwnBlank(outcomes: readonly Place[], run: Run): boolean {
  for (let { frame } = run; frame && !("item" in frame.place.node); frame = frame.up)
    if (outcomes.includes(frame.place)) return holdsNothing(frame.input, findingsOf(run).filled);
  return false;
}

const holdsTickOrRow = (value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 : isData(value) ? Object.values(value).some(holdsTickOrRow) : value === true;

/** Whether the default of a group would tick a box again, or bring back rows. Such a group is never left blank. */
function startsFilled({ node }: Place): boolean {
  try {
    return holdsTickOrRow(node.kind === "tuple" ? { ...(defaultOf(node) as object) } : defaultOf(node));
  } catch {
    // The check of the default reports this.
    return false;
  }
}

/** Checks a blank object or tuple as an empty one. An optional one in which nothing counts as entered is absent. */
export function groupCheck(place: Place, check: Check, isTuple: boolean): Check {
  const mayBeAbsent = mayBeMissing(place.node) || place.node.nullable;
  const outcomes = outcomesOf(place);
  let isNeverBlank: boolean | undefined;
  return (value, run, key) => {
    // Each blank has its own stand-in, since checks are remembered by the object.
    const input = isBlank(value) ? (isTuple ? [] : {}) : value;
    if (!mayBeAbsent || probing.has(run.env)) {
      // A probe's trial must not pass over a member for a group that will turn out absent: its fields would be lost.
      const isMissing = (mayBeAbsent && run.muted) || (input !== value && isInsideOwnBlank(outcomes, run));
      return check(isMissing ? undefined : input, run, key);
    }
    const seen = probe(place, input, run, key);
    const { filled } = findingsOf(run);
    if (!isLeftBlank(seen, input, filled)) return check(input, run, key);
    const inner = seen.inner && new Frame(run.frame, key, seen.inner.place, input as Bag);
    // The probe found every other group present. An entry that is active because one is absent must not be lost.
    const mayHideEntry = inner && isScoped(place.node) && !holdsNothing(input, new Map());
    if (mayHideEntry && !isLeftBlank({ ...seen, inner, run }, input, new Map())) return check(input, run, key);
    if (value !== null && (isNeverBlank ??= startsFilled(place))) return check(input, run, key);
    if (run.sight) {
      run.sight.absent = true;
      run.sight.inner = inner;
    }
    return check(undefined, run, key);
  };
}
