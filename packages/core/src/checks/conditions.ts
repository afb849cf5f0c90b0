import { isBlank } from "../convert/characters";
import { momentOf } from "../formats/dates";
import { SchemaError } from "../messages/errors";
import type { Condition, Node, Test, WhenNode } from "../tree/nodes";
import { copy, readKey, readPath, type Key } from "../values/objects";
import { compileTest } from "./comparisons";
import { declarerOf, isCircular } from "./cycles";
import { convertAt } from "./loose";
import { pathOf, type Check, type Frame, type Place, type Run } from "./model";
import { holdsInstants, timeZoneOf } from "./moments";
import { frameDeclaring, isOffLimits, readOutside } from "./names";
import { outcomesOf, placesUnder } from "./outcomes";
import { reporter } from "./report";
import { circleError, look, lookInside } from "./sights";

/** The value at `path` after conversion, defaults and conditions. Only the fields on the way are checked. */
function readChecked(place: Place, run: Run, frame: Frame, path: readonly Key[]): unknown {
  // Most conditions read a neighbour that is declared before them, and so is checked already.
  const checked = path.length === 1 ? readKey(frame.output, path[0]!) : undefined;
  if (checked !== undefined) return checked;
  for (let index = 0; ; index++) {
    const key = path[index]!;
    if (isOffLimits(place, frame, key)) return undefined;
    const { inner, absent } = look(run, frame, key);
    if (!inner || absent || index === path.length - 1)
      return readPath(lookInside(run, frame, key).value, path.slice(index + 1));
    frame = inner;
  }
}

/** Every place that the field which `test` reads can come down to; none if no object declares it. */
function placesRead(place: Place, { path }: Test): Place[] {
  const declarer = declarerOf(place, path[0]!);
  return declarer ? path.reduce(placesUnder, [declarer]).flatMap(outcomesOf) : [];
}

function readerOf(place: Place, test: Test): (run: Run) => unknown {
  const { path } = test;
  const name = path[0]!;
  // A field in a circle has no type yet, so its text is read as that of its first real branch.
  const inCircle = isCircular(place, test) && placesRead(place, test);
  const isComputedCircle = inCircle && inCircle.some((other) => other.isComputed);
  const typed = inCircle ? inCircle.find(({ node, settings }) => settings.loose && !isFixed(node)) : undefined;

  return (run) => {
    const frame = frameDeclaring(name, run);
    if (!frame) return readOutside(place, path, run);
    if (!inCircle) return readChecked(place, run, frame, path);
    if (isComputedCircle) throw circleError([...pathOf(frame), ...path]);
    const input = readPath(frame.input, path);
    return !typed ? input : isBlank(input) ? undefined : convertAt(typed, input, run);
  };
}

/** The test of a condition that stands at `place`. It reads outward from the frame of its run. */
export function compileCondition(place: Place, condition: Condition): (run: Run) => boolean {
  if (!("parts" in condition)) {
    const read = readerOf(place, condition);
    const isInstant = placesRead(place, condition).some(({ node }) => holdsInstants(node));
    const test = compileTest(condition, isInstant);
    const namesMoment = condition.literals.some((literal) => !isNaN(momentOf(literal)));
    return (run) => test(read(run), namesMoment ? timeZoneOf(run) : undefined);
  }
  const parts = condition.parts.map((part) => compileCondition(place, part));
  if (condition.op === "and") return (run) => parts.every((part) => part(run));
  const negated = condition.op === "not";
  return (run) => parts.some((part) => part(run)) !== negated;
}

/** Whether a branch leaves no choice, which makes its field inactive. */
export const isFixed = (node: Node): node is Node & { kind: "constant" } => node.kind === "constant" && !node.nullable;

/** Checks a field whose condition chose a constant, or no branch at all. */
export function checkInactive(place: Place, branch: Place | undefined, value: unknown, run: Run, key?: Key): unknown {
  const { form, loose, unknownKeys } = place.settings;
  if (run.sight) run.sight.inactive = true;
  if (value === undefined || form || (loose && isBlank(value))) {
    const node = branch?.node;
    return node && isFixed(node) && !node.optional ? copy(node.value) : undefined;
  }
  if (value === null && place.node.nullable) return value;
  if (branch) return branch.check(value, run, key);
  if (unknownKeys === "refuse") reporter(place, "unknown_key")(value, run, key);
  return unknownKeys === "keep" ? value : undefined;
}

export function whenCheck(place: Place<WhenNode>): Check {
  const holds = compileCondition(place, place.node.condition);
  const [whenTrue, whenFalse] = place.children;
  return (value, run, key) => {
    const { sight } = run;
    let branch: Place | undefined;
    try {
      branch = holds(run) ? whenTrue : whenFalse;
    } catch (error) {
      if (error instanceof SchemaError || error instanceof RangeError) throw error;
      return reporter(place, "rule_failed")(value, run, key, undefined, error);
    }
    if (sight && branch) sight.place = branch;
    return branch && !isFixed(branch.node)
      ? branch.check(value, run, key)
      : checkInactive(place, branch, value, run, key);
  };
}
