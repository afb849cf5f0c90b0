import { isBlank } from "../convert/characters";
import type { Rule } from "../tree/nodes";
import { identifier } from "../values/identifier";
import type { Frame, Job } from "./model";
import type { Refusal } from "./rules";

/** The verdict on a row whose key an earlier row has. */
export const REPEATED: Refusal = { code: "not_unique" };

/** Makes the judge of `unique` rules for one parse, which hands it the keys in the order of their rows. */
export function repeatFinder(): (job: Job, rule: Rule) => Refusal | undefined {
  const identify = identifier();
  const lists = new Map<Frame, Map<string, Set<number>>>();
  return ({ value, frame }, rule) => {
    if (isBlank(value)) return undefined;
    let list = frame!;
    for (let level = 1; level < rule.up; level++) list = list.up!;
    const keys = lists.get(list) ?? new Map<string, Set<number>>();
    const seen = keys.get(rule.unique!) ?? new Set();
    lists.set(list, keys.set(rule.unique!, seen));
    return seen.size === seen.add(identify(value)).size ? REPEATED : undefined;
  };
}
