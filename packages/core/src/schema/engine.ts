import { rootPlace } from "../checks/compile";
import type { Place } from "../checks/model";
import type { ParseOptions } from "../checks/parseOptions";
import type { Node } from "../tree/nodes";
import { isScoped } from "../tree/references";
import { parseSync, verdictOf } from "./parse";
import type { ParseResult } from "./results";

/** The two functions that generated code replaces. */
export interface Validators {
  safeParse: (value: unknown, options?: ParseOptions) => ParseResult<unknown>;
  is: (value: unknown) => boolean;
}

let warmUp: (<Name extends keyof Validators>(engine: Engine, name: Name) => Validators[Name] | undefined) | undefined;

/** Has `hook` asked for a faster validator on each call that still runs on closures. Only the server entry does this. */
export function setWarmUp(hook: typeof warmUp): void {
  warmUp = hook;
}

/** Runs one schema: on closures at first, and on generated code once that has paid for itself. */
export class Engine {
  /** Each validator earns its code by itself: most programs never call `is`. */
  readonly calls: Record<keyof Validators, number> = { safeParse: 0, is: 0 };
  readonly generated: Partial<Validators> = { safeParse: undefined, is: undefined };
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
    (this.generated.safeParse ?? warmUp?.(this, "safeParse"))?.(value, options) ?? parseSync(this.root, value, options);

  readonly is: Validators["is"] = (value) =>
    (this.generated.is ?? warmUp?.(this, "is"))?.(value) ??
    (this.verdict ??= isScoped(this.node)
      ? (input) => parseSync(this.root, input, { abortEarly: true }).success
      : verdictOf(this.root))(value);
}
