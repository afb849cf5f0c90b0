import type { Node } from "../tree/nodes";
import { choicesOf, hasBlockingRule } from "../tree/walk";
import { copy, type Key } from "../values/objects";
import { whenCheck } from "./conditions";
import { arrayCheck, objectCheck, recordCheck, tupleCheck } from "./containers";
import { lazyCheck, standardCheck, transformCheck } from "./delegates";
import { contractCheck } from "./functions";
import { checkInFull, looseCheck } from "./loose";
import { Place, type Settings } from "./place";
import type { Check, Run } from "./run";
import { choiceCheck, keywordCheck } from "./scalars";
import { unionCheck } from "./unions";

const checkOfKind = {
  keyword: keywordCheck,
  union: unionCheck,
  object: objectCheck,
  array: arrayCheck,
  tuple: tupleCheck,
  record: recordCheck,
  function: contractCheck,
  when: whenCheck,
  lazy: lazyCheck,
  transform: transformCheck,
  standard: standardCheck,
};

function presenceCheck({ optional, nullable, default: fallback }: Node, check: Check): Check {
  const checkPresent: Check = (value, run, key) => (value === null && nullable ? value : check(value, run, key));
  return (value, run, key) => {
    if (value !== undefined) return value === null && nullable ? value : check(value, run, key);
    if (fallback !== undefined) return checkInFull(checkPresent, copy(fallback), run, key);
    return optional ? value : check(value, run, key);
  };
}

/** Notes that the rules of `place` are due, if its value is present and nothing has failed since `failures`. */
export function queueRules(place: Place, value: unknown, run: Run, key: Key | undefined, failures: number): void {
  run.scopeUses++;
  if (value != null && run.failures === failures) (run.jobs ??= []).push({ place, value, frame: run.frame, key });
}

function compile(place: Place): Check {
  const { node, settings } = place;
  const choices = choicesOf(node);
  let check = choices
    ? choiceCheck(place, choices)
    : checkOfKind[node.kind as keyof typeof checkOfKind](place as Place<never>);
  const handsDown = node.kind === "when" || node.kind === "lazy";
  if (node.default !== undefined || (!handsDown && (node.optional || node.nullable)))
    check = presenceCheck(node, check);
  if (settings.loose) check = looseCheck(place, check);
  if (settings.form) check = settings.form(place, check);
  if (node.adapt) check = node.adapt(place, check);
  if (!(settings.form ? node.rules : hasBlockingRule(node))) return check;
  return (value, run, key) => {
    const { failures } = run;
    const output = check(value, run, key);
    queueRules(place, output, run, key, failures);
    return output;
  };
}

/** The place of a schema's root. Checks are made as values reach them, so this costs next to nothing. */
export const rootPlace = (node: Node, form?: Settings["form"]): Place =>
  new Place(node, { compile, resolved: new WeakMap(), form, loose: !!form });
