import { rootPlace } from "../checks/compile";
import { isScoped, type Place } from "../checks/place";
import type { ParseOptions } from "../checks/run";
import type { Node } from "../tree/nodes";
import { parseSync, verdictOf } from "./parse";
import type { ParseResult } from "./results";

/** The two functions that generated code replaces. */
export interface Validators {
  safeParse: (value: unknown, options?: ParseOptions) => ParseResult<unknown>;
  is: (value: unknown) => boolean;
}

let warmUp: ((engine: Engine) => Validators | undefined) | undefined;

/** Has `hook` asked for faster validators on each call that still runs on closures. Only the server entry does this. */
export function setWarmUp(hook: typeof warmUp): void {
  warmUp = hook;
}

/** Runs one schema: on closures at first, and on generated code once that has paid for itself. */
export class Engine {
  calls = 0;
  generated: Validators | undefined = undefined;
  private place: Place | undefined = undefined;
  private verdict: Validators["is"] | undefined = undefined;

  /** `owner` gets the generated functions in place of its own, so that hot callers reach them with no step between. */
  constructor(
    private readonly node: Node,
    readonly owner: object,
  ) {}

  get root(): Place {
    return (this.place ??= rootPlace(this.node));
  }

  readonly safeParse: Validators["safeParse"] = (value, options) =>
    (this.generated ?? warmUp?.(this))?.safeParse(value, options) ?? parseSync(this.root, value, options);

  readonly is: Validators["is"] = (value) =>
    (this.generated ?? warmUp?.(this))?.is(value) ??
    (this.verdict ??= isScoped(this.node)
      ? (input) => parseSync(this.root, input, { abortEarly: true }).success
      : verdictOf(this.root))(value);
}
