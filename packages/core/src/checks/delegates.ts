import { SchemaError } from "../messages/errors";
import type { StandardNode, TransformNode } from "../tree/nodes";
import type { StandardResult } from "../types/standard";
import { isThenable, readPath, type Key } from "../values/objects";
import { PENDING, type Check, type Place, type Run } from "./model";
import { failSilently, reporter } from "./report";

// The checks of nodes that hand the value to somebody else: another node, a function, or another library.

/** Refuses a promise that a synchronous parse has met. */
export function refusePromise(promise: PromiseLike<unknown>, path: Key[]): never {
  promise.then(undefined, () => {});
  throw new SchemaError("This check is async: use parseAsync, safeParseAsync or parseFormDataAsync", { path });
}

/** Calls foreign code for `place` and passes its answer to `use`. If it throws or rejects, that is an issue. */
export function consult<Answer>(
  place: Place,
  value: unknown,
  run: Run,
  key: Key | undefined,
  call: () => unknown,
  use: (answer: Answer) => unknown,
): unknown {
  const path = (): Key[] => (key === undefined ? [...run.path] : [...run.path, key]);
  let answer: unknown;
  try {
    answer = run.env.wait ? run.env.wait(place, path(), call, value) : call();
  } catch (error) {
    return reporter(place, "rule_failed")(value, run, key, undefined, error);
  }
  if (isThenable(answer)) refusePromise(answer, path());
  if (answer !== PENDING) return use(answer as Answer);
  failSilently(run);
  return value;
}

/** The value that a shallow run gives for a transformed object or array, whose output it does not know. */
export const TRANSFORMED = Symbol("transformed");

export function transformCheck(place: Place<TransformNode>): Check {
  const inner = place.children[0]!;
  return (value, run, key) => {
    const { failures, dry, sight } = run;
    if (sight) sight.place = inner;
    run.dry = false;
    const output = inner.check(value, run, key);
    run.dry = dry;
    if (run.failures > failures) return output;
    if (sight?.inner && !sight.absent) return TRANSFORMED;
    return consult(
      place,
      value,
      run,
      key,
      () => place.node.transform(output),
      (answer) => answer,
    );
  };
}

export function standardCheck(place: Place<StandardNode>): Check {
  const standard = place.node.schema["~standard"];
  const refuse = reporter(place, "custom");
  const missing = reporter(place, "required");
  return (value, run, key) =>
    consult(
      place,
      value,
      run,
      key,
      () => standard.validate(value),
      (result: StandardResult<unknown>) => {
        if (!result.issues) return result.value;
        const depth = run.path.length;
        for (const { message, path = [] } of result.issues.length ? result.issues : [{ message: "" }]) {
          const keys = Array.from(path, (step) => {
            const name = typeof step === "object" ? step.key : step;
            return typeof name === "number" ? name : String(name);
          });
          run.path.push(...(key === undefined ? keys : [key, ...keys]));
          (value === undefined ? missing : refuse)(readPath(value, keys), run, undefined, message);
          run.path.length = depth;
        }
        return value;
      },
    );
}
