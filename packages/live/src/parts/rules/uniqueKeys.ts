import { pathOf, type Job } from "@reliant/core/checks";
import type { Rule } from "@reliant/core/tree";
import { identifier, isBlank, isContainer } from "@reliant/core/values";
import type { FieldNode } from "../../store/fieldNode";

// What keeps `.unique("sku")` from costing more in a longer list. Each list files its rows by key, so an edit concerns
// only the first row of the key that it leaves, and of the key that it joins.

/** One row's hold on a key. */
interface Claim {
  readonly position: number;
  /** Hears whether an earlier row has the same key, each time that this changes. */
  readonly tell: (isRepeat: boolean) => void;
}

interface Index {
  /** The claims to each key, in the order of their rows. */
  readonly claims: Map<string, Claim[]>;
  readonly identify: (value: unknown) => number;
}

const indexes = new WeakMap<FieldNode, Index>();

/** The index of the row whose key `job` is about. */
export function positionOf({ frame, key }: Job, { up }: Rule): number {
  const path = pathOf(frame, key);
  return +path[path.length - up]!;
}

/** Where the first claim at or after `position` stands. */
function seek(claims: readonly Claim[], position: number): number {
  let [low, high] = [0, claims.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (claims[middle]!.position < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Files the key that `field` has found for a `unique` rule. `tell` is called only for later changes. */
export function claimKey(
  field: FieldNode,
  job: Job,
  rule: Rule,
  tell: Claim["tell"],
): { isRepeat: boolean; release(): void } | undefined {
  const { value } = job;
  if (isBlank(value)) return undefined;
  const listPath = pathOf(job.frame, job.key).slice(0, -rule.up);
  // The rows of a default have no nodes, so the field that has the default answers for them.
  let list = field;
  for (let depth = field.path.length; depth > listPath.length; depth--) list = list.parent!;
  const index = indexes.get(list) ?? { claims: new Map<string, Claim[]>(), identify: identifier() };
  const within = listPath.slice(list.path.length);
  const name = JSON.stringify([
    within,
    rule.unique,
    typeof value,
    isContainer(value) ? index.identify(value) : String(value),
  ]);
  const claims = index.claims.get(name) ?? [];
  indexes.set(list, index);
  index.claims.set(name, claims);

  const claim = { position: positionOf(job, rule), tell };
  const at = seek(claims, claim.position);
  claims.splice(at, 0, claim);
  if (!at) claims[1]?.tell(true);
  return {
    isRepeat: at > 0,
    release() {
      // While rows move, two may have the same position.
      const now = claims.indexOf(claim, seek(claims, claim.position));
      claims.splice(now, 1);
      if (!claims.length) index.claims.delete(name);
      else if (!now) claims[0]!.tell(false);
    },
  };
}
