import {
  convertAt,
  Frame,
  inspect,
  isBlank,
  isData,
  isScoped,
  isThenable,
  keywordOf,
  look,
  mayBeMissing,
  outcomesOf,
  PENDING,
  Place,
  readKey,
  rootPlace,
  Run,
  type Bag,
  type Check,
  type Environment,
  type Key,
  type Node,
  type Sight,
  type StandardNode,
  type StandardResult,
} from "@reliant/core";
import { takingLoneRow } from "./loneRows";

// A form cannot tell "nothing was sent" from "nothing was entered". These wrappers give both one meaning,
// so the store in a browser and parseFormData on a server come to the same result.

/** The family of values that a place is about: a keyword's type, or else the kind of its node. */
export const familyOf = ({ node }: Place): string => keywordOf(node)?.type ?? node.kind;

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

function probe(place: Place, input: unknown, run: Run, key?: Key): Sight {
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

function isLeftBlank(
  { inactive, inner, place, value, run }: Sight,
  input: unknown,
  filled: Findings["filled"],
): boolean {
  if (inactive || isBlank(input)) return true;
  // Input that is too deep ends a union's trials at any member, whose fields say nothing of what was entered.
  if (!inner || run.hopeless)
    return isData(input) ? holdsNothing(input, filled) : !!place && familyOf(place) === "boolean" && value === false;
  if (inner.place.node.kind === "array") return !(input as unknown[]).length;
  if (filled.get(input) === inner.place) return false;
  const keys =
    inner.place.node.kind === "record"
      ? Object.keys(input as Bag)
      : inner.place.children.map(({ key }, index) => key ?? index);
  const isAllBlank = keys.every((key) => {
    const entry = readKey(input, key);
    return isBlank(entry) || isLeftBlank(look(run, inner, key), entry, filled);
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

function groupCheck(place: Place, check: Check, isTuple: boolean): Check {
  const mayBeAbsent = mayBeMissing(place.node) || place.node.nullable;
  const outcomes = outcomesOf(place);
  return (value, run, key) => {
    // Each blank has its own stand-in, since checks are remembered by the object.
    const input = isBlank(value) ? (isTuple ? [] : {}) : value;
    if (!mayBeAbsent || probing.has(run.env)) {
      // A probe's trial must not pass over a member for a group that will turn out absent: its fields would be lost.
      const isMissing = (mayBeAbsent && run.muted) || (input !== value && isInsideOwnBlank(outcomes, run));
      return check(isMissing ? undefined : input, run, key);
    }
    const seen = probe(place, input, run, key);
    if (!isLeftBlank(seen, input, findingsOf(run).filled)) return check(input, run, key);
    if (run.sight) {
      run.sight.absent = true;
      run.sight.inner = seen.inner && new Frame(run.frame, key, seen.inner.place, input as Bag);
    }
    return check(undefined, run, key);
  };
}

/** A schema of another library gets a blank as `undefined`, or as `""` if that is what it takes. */
function foreignCheck(place: Place<StandardNode>): Check {
  type Result = StandardResult<unknown>;
  const standard = place.node.schema["~standard"];
  const ask = (value: unknown, use: (result: Result) => Result | Promise<Result>): Result | Promise<Result> => {
    const result = standard.validate(value);
    return isThenable(result) ? (result as Promise<Result>).then(use) : use(result);
  };
  const validate = (value: unknown): Result | Promise<Result> =>
    isBlank(value)
      ? ask(undefined, (missing) =>
          missing.issues
            ? ask("", (empty) => ((empty.issues ? value === "" : typeof empty.value === "string") ? empty : missing))
            : missing,
        )
      : standard.validate(value);
  const node: Node = { ...place.node, rules: undefined, schema: { "~standard": { ...standard, validate } } };
  const lenient = new Place(node, { ...place.settings, form: undefined }, place.parent, place.key);
  return (value, run, key) => lenient.check(value, run, key);
}

/** A default fills what is missing. A control that was cleared is checked as if there were none. */
function keepingBlanks(place: Place, check: Check): Check {
  const node: Node = { ...place.node, default: undefined, rules: undefined };
  const plain = new Place(node, place.settings, place.parent, place.key);
  return (value, run, key) =>
    value !== undefined && isBlank(value) ? plain.check(value, run, key) : check(value, run, key);
}

/** An `object` is entered as JSON. Any other text stays as it is, for the check to refuse. */
function objectOfText(value: unknown): unknown {
  try {
    return typeof value === "string" ? ([JSON.parse(value)].find(isData) ?? value) : value;
  } catch {
    return value;
  }
}

function withLeniency(place: Place, ownCheck: Check): Check {
  const { node } = place;
  const family = familyOf(place);
  const check = node.default === undefined ? ownCheck : keepingBlanks(place, ownCheck);
  if (family === "standard") return foreignCheck(place as Place<StandardNode>);
  if (family === "any" || family === "unknown")
    return (value, run, key) => check(isBlank(value) ? undefined : value, run, key);
  if (keywordOf(node)?.type === "object") return (value, run, key) => check(objectOfText(value), run, key);
  // A default must not come back when a box is unticked or a list is emptied. The store starts from it instead.
  if (family === "boolean") {
    const unticked = node.optional && "nonEmpty" in node ? undefined : false;
    return (value, run, key) =>
      check(isBlank(value) || convertAt(place, value, run) === false ? unticked : value, run, key);
  }
  // A text control shows a number that it is given as text, and would send it so. For a day, it is a timestamp.
  if (family === "string" && keywordOf(node)?.measure !== "date" && place.parent?.node.kind !== "union") {
    return (value, run, key) => check(Number.isFinite(value) ? `${value}` : value, run, key);
  }
  if (family === "array") {
    const noRows = (node.optional || node.nullable) && node.default === undefined ? undefined : [];
    return (value, run, key) =>
      check((Array.isArray(value) ? !value.length : isBlank(value)) ? noRows : value, run, key);
  }
  const kinds = family === "when" || family === "lazy" ? [family] : outcomesOf(place).map((shape) => shape.node.kind);
  if (kinds.every((kind) => kind === "tuple")) return groupCheck(place, check, true);
  return kinds.every((kind) => kind === "object" || kind === "record") ? groupCheck(place, check, false) : check;
}

const formRoots = new WeakMap<Node, Place>();

/** The root of a schema as a form sees it: text is converted, blanks are missing, and inactive fields are ignored. */
export function formRoot(node: Node): Place {
  if (!formRoots.has(node))
    formRoots.set(
      node,
      rootPlace(node, (place, check) => takingLoneRow(place, withLeniency(place, check))),
    );
  return formRoots.get(node)!;
}
