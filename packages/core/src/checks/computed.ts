import { SchemaError } from "../messages/errors";
import type { Computation } from "../tree/nodes";
import { copy, isThenable, type Bag, type Key } from "../values/objects";
import { joinPath } from "../values/paths";
import { checkInFull } from "./loose";
import { pathOf, Place, type Check, type ComputedResult, type Frame, type Run } from "./model";
import { failSilently, reporter } from "./report";
import { RuleViews } from "./ruleViews";
import { circleError, whileComputing } from "./sights";

/** What the function of a computed field reads. Each field is checked when it is first read. */
class ComputedViews extends RuleViews<Computation> {
  constructor(
    computation: Computation,
    run: Run,
    private readonly holder: Frame,
  ) {
    super(computation, run);
  }

  protected override read(frame: Frame, name: string): unknown {
    // The objects around the field are being checked right now, so to check one on the side would come back here.
    for (let around: Frame | undefined = this.holder; around; around = around.up)
      if (around.up === frame && `${around.key}` === name) return this.of(around);
    return super.read(frame, name);
  }
}

/** Calls the function of the computed field at `place`, which is held by `run.frame`. Nothing is cached. */
export function runComputation(place: Place, run: Run, key?: Key): ComputedResult {
  const computation = place.node.computed!;
  const holder = run.frame!;
  const views = new ComputedViews(computation, run, holder);
  let top = holder;
  for (let level = 1; level < computation.up; level++) top = top.up ?? top;
  let result: ComputedResult;
  try {
    const context = (run.env.context ?? {}) as Bag;
    // The copy reads all of a view that the function returns, so that no stand-in gets into the output.
    const value = whileComputing(() =>
      copy(computation.compute({ values: views.of(top), parent: views.of(holder), context })),
    );
    result = { status: "done", value };
  } catch (cause) {
    if (cause instanceof SchemaError) throw cause;
    result = { status: "threw", cause };
  }
  if (result.status === "done" && isThenable(result.value)) {
    result.value.then(undefined, () => {});
    throw new SchemaError("The function of a computed field cannot be async", { path: pathOf(holder, key) });
  }
  return views.blockedReads ? { status: "blocked" } : result;
}

/** The results of one pass, by its top frame. A position that has `undefined` is being computed. */
const resultsByPass = /* @__PURE__ */ new WeakMap<Frame, Map<Place, Map<string, ComputedResult | undefined>>>();

/** Runs a function once for each position, though the pass and any number of readers each check the field. */
function computeOnce(place: Place, run: Run, key?: Key): ComputedResult {
  let top = run.frame!;
  while (top.up) top = top.up;
  const byPlace = resultsByPass.get(top) ?? resultsByPass.set(top, new Map()).get(top)!;
  const results = byPlace.get(place) ?? byPlace.set(place, new Map()).get(place)!;
  const path = pathOf(run.frame, key);
  const name = joinPath(path);
  let result = results.get(name);
  if (result) return result;
  if (results.has(name)) throw circleError(path);
  results.set(name, undefined);
  try {
    return (result = runComputation(place, run, key));
  } finally {
    if (result) results.set(name, result);
    else results.delete(name);
  }
}

/** The check of a computed field. It ignores its input, and holds the function's result to the field's own type. */
export function computedCheck(place: Place): Check {
  const { node, settings, parent } = place;
  // Nobody typed the result, so it is not converted, and a form and a parse agree on it.
  const ownType = new Place(
    { ...node, computed: undefined, rules: undefined },
    { ...settings, loose: false, form: undefined },
    parent,
    place.key,
  );
  const checkResult: Check = (value, run, key) => ownType.check(value, run, key);
  const threw = reporter(place, "rule_failed");
  return (_ignored, run, key) => {
    // A default is tried on its field alone, where there is nothing to compute from.
    if (pathOf(run.frame).length + 1 < node.computed!.up || !run.frame) return undefined;
    const result = (run.env.computed ?? computeOnce)(place, run, key);
    if (result.status === "done") return checkInFull(checkResult, result.value, run, key);
    if (result.status === "threw") return threw(undefined, run, key, undefined, result.cause);
    run.uncomputed ??= { place, value: undefined, frame: run.frame, key };
    failSilently(run);
    return undefined;
  };
}
