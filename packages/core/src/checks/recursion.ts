import type { LazyNode } from "../tree/nodes";
import { anywhere } from "../tree/walk";
import { isContainer, type Key } from "../values/objects";
import type { Check, Place, Run, Visit } from "./model";
import { frameDeclaring } from "./names";
import { failSilently, reportTooDeep } from "./report";

// The members of a union try the same object in turn, and a condition checks on the side what is checked anyway.
// In a recursive schema either would double the work at each level, so such checks are remembered.

/** How often one object may be checked afresh because what stands around it has changed. */
const MAX_REPEATS = 1000;

/** Whether a `Make.lazy` stands at or below a node. */
export const mayRecur = /* @__PURE__ */ anywhere((node) => node.kind === "lazy");

/** What else the output depends on. */
const mannerOf = ({ muted, dry, alone }: Run): string => `${muted} ${dry} ${alone}`;

/** A count that grows whenever a run meets a rule. */
const rulesMet = (run: Run): number => (run.jobs?.length ?? 0) + run.skippedRules;

function visit(place: Place, value: unknown, run: Run, key: Key | undefined, repeats: number): Visit {
  const { failures, frame } = run;
  const rulesBefore = rulesMet(run);
  const names = new Set<Key>();
  const namesBefore = frame?.namesAsked;
  if (frame) frame.namesAsked = names;
  const output = place.check(value, run, key);
  if (frame) frame.namesAsked = namesBefore;
  return {
    place,
    manner: mannerOf(run),
    output,
    failed: run.failures > failures,
    hasRules: rulesMet(run) > rulesBefore,
    outerNames: Array.from(names, (name) => [name, frameDeclaring(name, run)]),
    repeats,
  };
}

/** Checks an object or array, unless this pass has done that before. For runs that want no issues. */
export function checkOnce(place: Place, value: unknown, run: Run, key: Key | undefined): unknown {
  const visits = (run.visits ??= new Map<unknown, Visit[]>());
  const earlier = visits.get(value) ?? [];
  const manner = mannerOf(run);
  const known = earlier.find((one) => one.place === place && one.manner === manner);
  if (known?.outerNames.every(([name, frame]) => frameDeclaring(name, run) === frame)) {
    if (known.failed) failSilently(run);
    if (known.hasRules) run.skippedRules++;
    return known.output;
  }
  if (known?.repeats === MAX_REPEATS) {
    reportTooDeep(place, run, key);
    return value;
  }
  const fresh = visit(place, value, run, key, known ? known.repeats + 1 : 0);
  visits.set(value, [fresh, ...earlier.filter((one) => one !== known)]);
  return fresh.output;
}

export function lazyCheck(place: Place<LazyNode>): Check {
  const target = place.children[0]!;
  return (value, run, key) => {
    if (run.sight) run.sight.place = target;
    const mayRemember = !run.sight && (run.muted || run.aside) && isContainer(value);
    return mayRemember ? checkOnce(target, value, run, key) : target.check(value, run, key);
  };
}
