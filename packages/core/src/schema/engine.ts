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

/** Makes faster validators for a schema, or none where that is forbidden. */
export type Generator = (root: Place) => Validators | undefined;

let generateWhenHot: Generator | undefined;
let hotAfter = 0;

/** Makes every schema switch to `generate`'s validators after `calls` calls. Only the server entry does this. */
export function generateForHotSchemas(generate: Generator, calls: number): void {
  generateWhenHot = generate;
  hotAfter = calls;
}

/** Runs one schema: on closures at first, and on generated code once that has paid for itself. */
export class Engine {
  private place: Place | undefined = undefined;
  private calls = 0;
  private generated: Validators | undefined = undefined;
  private verdict: Validators["is"] | undefined = undefined;

  /** `owner` gets the generated functions in place of its own, so that hot callers reach them with no step between. */
  constructor(
    private readonly node: Node,
    private readonly owner: object,
  ) {}

  get root(): Place {
    return (this.place ??= rootPlace(this.node));
  }

  /** Switches to generated code now, if it can be had. */
  upgrade(generate: Generator): void {
    this.generated ??= generate(this.root);
    for (const [name, validator] of Object.entries(this.generated ?? {})) {
      // Whoever has wrapped or frozen a method keeps it.
      if (Reflect.get(this.owner, name) === this[name as keyof Validators]) Reflect.set(this.owner, name, validator);
    }
  }

  private warm(): Validators | undefined {
    if (generateWhenHot && this.calls++ === hotAfter) this.upgrade(generateWhenHot);
    return this.generated;
  }

  readonly safeParse: Validators["safeParse"] = (value, options) =>
    (this.generated ?? this.warm())?.safeParse(value, options) ?? parseSync(this.root, value, options);

  readonly is: Validators["is"] = (value) =>
    (this.generated ?? this.warm())?.is(value) ??
    (this.verdict ??= isScoped(this.node)
      ? (input) => parseSync(this.root, input, { abortEarly: true }).success
      : verdictOf(this.root))(value);
}
