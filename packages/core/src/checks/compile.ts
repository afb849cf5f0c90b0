import type { KeywordNode, Node } from "../tree/nodes";
import { isRelative } from "../tree/references";
import { withSecretCopies } from "../tree/secrets";
import { choicesOf, hasBlockingRule, hasRuleForBlank } from "../tree/walk";
import type { Key } from "../values/objects";
import { computedCheck } from "./computed";
import { whenCheck } from "./conditions";
import { arrayCheck, objectCheck, recordCheck, tupleCheck } from "./containers";
import { defaultCheck } from "./defaults";
import { standardCheck, transformCheck } from "./delegates";
import { contractCheck } from "./functions";
import { looseCheck } from "./loose";
import { Place, type Adapter, type Check, type Run, type Settings } from "./model";
import { lazyCheck } from "./recursion";
import { relativeCheck } from "./relatives";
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

function presenceCheck(place: Place, check: Check): Check {
  const { optional, nullable, default: fallback } = place.node;
  const checkPresent: Check = (value, run, key) => (value === null && nullable ? value : check(value, run, key));
  const checkDefault = fallback !== undefined && defaultCheck(place, checkPresent);
  return (value, run, key) => {
    if (value !== undefined) return value === null && nullable ? value : check(value, run, key);
    if (checkDefault) return checkDefault(value, run, key);
    return optional ? value : check(value, run, key);
  };
}

/** Notes that the rules of `place` are due, if one is for such a value and nothing has failed since `failures`. */
export function queueRules(place: Place, value: unknown, run: Run, key: Key | undefined, failures: number): void {
  const isWanted = value != null || hasRuleForBlank(place.node);
  if (isWanted && run.failures === failures) (run.jobs ??= []).push({ place, value, frame: run.frame, key });
}

/** The check of a value that was given: its type, whether it may be missing, and its conversion. */
function inputCheck(place: Place): Check {
  const { node, settings } = place;
  const choices = choicesOf(node);
  let check = choices
    ? choiceCheck(place, choices)
    : checkOfKind[node.kind as keyof typeof checkOfKind](place as Place<never>);
  if (node.kind === "keyword" && isRelative(node)) check = relativeCheck(place as Place<KeywordNode>, check);
  const handsDown = node.kind === "when" || node.kind === "lazy";
  if (node.default !== undefined || (!handsDown && (node.optional || node.nullable)))
    check = presenceCheck(place, check);
  if (settings.loose) check = looseCheck(place, check);
  if (settings.form) check = settings.form(place, check);
  return node.adapt ? (node.adapt as Adapter)(place, check) : check;
}

const withoutInput =
  (check: Check): Check =>
  (_ignored, run, key) =>
    check(undefined, run, key);

function compile(place: Place): Check {
  const { node, settings } = place;
  const check = !node.computed
    ? inputCheck(place)
    : node.kind === "when"
      ? withoutInput(inputCheck(place))
      : computedCheck(place);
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
  new Place(withSecretCopies(node), { compile, resolved: new WeakMap(), form, loose: !!form });
