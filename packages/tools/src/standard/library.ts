import type { Issue } from "@reliant/core";
import type { Node } from "@reliant/core/tree";
import type { StandardIssue, StandardResult } from "@reliant/core/types";
import { isThenable } from "@reliant/core/values";

/** What a library's parse may ask of a form or a loose schema, where text is converted. */
export interface Converting {
  /** The value was entered in a form, so a part of it may be finished while the rest is blank. */
  readonly inForm: boolean;
  /** `value` converted for the outline `node`, with an issue for each text that has two readings. */
  convert(node: Node, value: unknown): { readonly input: unknown; readonly doubts: readonly Issue[] };
}

/** An issue of a library. With `doubt` it is one of our conversion, which came up in the middle of that library's parse. */
export type LibraryIssue = StandardIssue & { readonly doubt?: Issue };

/** A library's verdict, now or later. */
export type Verdict = StandardResult<unknown> | Promise<StandardResult<unknown>>;

/** A schema of another library, as `fromStandard` uses it. */
export interface LibrarySchema {
  readonly outline: Node;
  readonly validate: (value: unknown, converting: Converting | undefined) => Verdict;
}

/** Goes on with a value at once, or with a promise's when it has one, so that a sync schema stays sync. */
export const andThen = <Value, Result>(
  value: Value | PromiseLike<Value>,
  use: (value: Value) => Result | Promise<Result>,
): Result | Promise<Result> => (isThenable(value) ? Promise.resolve(value as Value).then(use) : use(value as Value));

/** Calls `call`, and gives what `recover` makes of a throw or a rejection. */
export function orElse<Result>(
  call: () => Result | Promise<Result>,
  recover: (error: unknown) => Result | Promise<Result>,
): Result | Promise<Result> {
  try {
    const result = call();
    return isThenable(result) ? Promise.resolve(result).catch(recover) : result;
  } catch (error) {
    return recover(error);
  }
}
