import { ValidationError } from "../messages/errors";
import type { FunctionNode, Node } from "../tree/nodes";
import { isEqual, isThenable } from "../values/objects";
import { Place, Run, type Check } from "./model";
import { timeZoneOf } from "./moments";
import { checkSafely, mismatch } from "./report";

/** The check of `fn(...)`, whose output is a wrapper that holds each call to the contract. */
export function contractCheck(place: Place<FunctionNode>): Check {
  const { parameters, result, promised } = place.node;
  const placeOf = (node: Node): Place => new Place(node, { ...place.settings, loose: false, form: undefined });
  const parameterPlaces = parameters.map(({ node }) => placeOf(node));
  const resultPlace = result && placeOf(result);
  const required = parameters.filter(({ node, rest }) => !rest && !node.optional).length;
  const wrong = mismatch(place);

  return (value, run, key) => {
    // A function that declares no parameters may have a rest parameter, which cannot be seen.
    if (typeof value !== "function" || (value.length && value.length < required)) return wrong(value, run, key);
    if (run.dry) return value;
    const path = key === undefined ? [...run.path] : [...run.path, key];
    const env = { locale: run.env.locale, translate: run.env.translate, timeZone: timeZoneOf(run) };

    const enforce = (at: Place | undefined, given: unknown, name: string): unknown => {
      const call = new Run(env, run.maxErrors);
      call.path = [...path];
      const output = at ? checkSafely(at, given, call, name) : given;
      if (call.failures) throw new ValidationError(call.issues);
      // The caller's own array goes through, so a function that fills it still works.
      return isEqual(output, given) ? given : output;
    };

    const wrapper = function (this: unknown, ...given: unknown[]): unknown {
      let args = [...given];
      parameters.forEach(({ name, rest }, index) => {
        const checked = enforce(parameterPlaces[index], rest ? given.slice(index) : given[index], name);
        if (rest) args = args.slice(0, index).concat(checked);
        else if (index < given.length) args[index] = checked;
      });
      const returned: unknown = value.apply(this, args);
      if (!promised) return enforce(resultPlace, returned, "return");
      return (isThenable(returned) ? returned : Promise.resolve(returned)).then((settled) =>
        enforce(resultPlace, settled, "return"),
      );
    };
    return Object.defineProperty(wrapper, "length", { value: value.length });
  };
}
