import type { Node } from "@reliant/core/tree";
import { hasOwn, isObject, isPlainObject, isThenable, writeKey, type Bag } from "@reliant/core/values";
import { requireFunction } from "./arguments";
import { topLevelOf, type TopLevel } from "./shapes";

export type Stage = (record: unknown) => unknown;

/** A record after the stages, or after as many of them as it got through. */
export interface Staged {
  /** What the schema is to check. */
  readonly value: unknown;
  /** The keys that a stage added or changed and that the schema does not declare, with their values. */
  readonly added: readonly (readonly [string, unknown])[];
  /** Present if a stage threw. */
  readonly failure: { readonly error: unknown } | undefined;
}

/** A copy of `record` in which conditions can still read the `added` keys, while `strict` does not find them. */
function hide(record: Bag, added: Staged["added"]): Bag {
  const copy: Bag = Object.setPrototypeOf({ ...record }, Object.getPrototypeOf(record));
  for (const [key] of added) Object.defineProperty(copy, key, { enumerable: false });
  return copy;
}

function refuseAsync(promise: PromiseLike<unknown>): never {
  promise.then(undefined, () => {});
  throw new TypeError("A stage cannot be async: use an async rule or transform of the schema, and validateAsync");
}

/** The schema's output with the keys that stages added. */
export function withAdded(output: unknown, { added }: Staged): unknown {
  if (!added.length || !isPlainObject(output)) return output;
  // A schema's own transform may give an object that is frozen, or shared between records.
  const data = { ...output };
  for (const [key, value] of added) if (!hasOwn(data, key)) writeKey(data, key, value);
  return data;
}

/** The transforms and filters of one stream, in the order written. */
export class Stages {
  private readonly list: { readonly stage: Stage; readonly isFilter: boolean }[] = [];
  /** Known once there is a transform. */
  private topLevel: TopLevel | undefined = undefined;

  constructor(private readonly root: Node) {}

  get isEmpty(): boolean {
    return this.list.length === 0;
  }

  add(stage: Stage, isFilter: boolean): void {
    requireFunction(stage, "stage");
    this.list.push({ stage, isFilter });
    if (!isFilter) this.topLevel ??= topLevelOf(this.root);
  }

  /** Gives nothing for a record that a filter dropped. Throws only for a mistake that no record could cause. */
  run(record: unknown): Staged | undefined {
    let value = record;
    let before: Bag = {};
    let failure: Staged["failure"];
    let promise: PromiseLike<unknown> | undefined;
    try {
      // A stage may change the record in place.
      if (this.topLevel && isObject(record)) before = { ...record };
      for (const { stage, isFilter } of this.list) {
        const answer = stage(value);
        if (isThenable(answer)) {
          promise = answer;
          break;
        }
        if (!isFilter) value = answer;
        else if (!answer) return undefined;
      }
    } catch (error) {
      failure = { error };
    }
    if (promise) refuseAsync(promise);
    try {
      return this.compare(before, value, failure);
    } catch (error) {
      // A getter or a proxy threw.
      return { value, added: [], failure: failure ?? { error } };
    }
  }

  private compare(before: Bag, value: unknown, failure: Staged["failure"]): Staged {
    const { topLevel } = this;
    const added: [string, unknown][] = [];
    if (!topLevel || !isObject(value)) return { value, added, failure };
    for (const key of Object.keys(value)) {
      if (topLevel.isUnknown(key) && !(hasOwn(before, key) && Object.is(before[key], value[key])))
        added.push([key, value[key]]);
    }
    return { value: added.length && topLevel.refusesUnknown ? hide(value, added) : value, added, failure };
  }
}
