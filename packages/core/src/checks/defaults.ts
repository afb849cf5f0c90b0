import { defaultOf, makesDefault } from "../tree/defaults";
import { copy } from "../values/objects";
import { checkInFull } from "./loose";
import { pathOf, type Check, type Place } from "./model";
import { reporter } from "./report";

/** The check of a missing value that has a default. `check` is that of a value that is there. */
export function defaultCheck(place: Place, check: Check): Check {
  const { node } = place;
  if (!makesDefault(node)) return (_missing, run, key) => checkInFull(check, copy(node.default), run, key);
  return (missing, run, key) => {
    // An object or array has a frame only if something in it looks sideways.
    const holder = pathOf(run.frame).length === run.path.length ? run.frame : undefined;
    let made = holder?.defaults?.get(key);
    try {
      made ??= defaultOf(node);
    } catch (error) {
      return reporter(place, "rule_failed")(missing, run, key, undefined, error);
    }
    if (holder) (holder.defaults ??= new Map()).set(key, made);
    return checkInFull(check, made, run, key);
  };
}
