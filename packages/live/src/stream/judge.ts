import { isThenable, SchemaError, type InterfaceSchema, type Issue, type Node, type ParseOptions } from "@reliant/core";
import { failureFor, resultFor, type Entry } from "./entry";
import { mayAwait } from "./shapes";
import { Stages, withAdded, type Staged } from "./stages";
import type { StreamResult } from "./types";

type Answer = Awaited<ReturnType<InterfaceSchema["~standard"]["validate"]>>;

function conclude(entry: Entry, staged: Staged | undefined, issues: Issue[], output: unknown): StreamResult {
  if (issues.length) return resultFor(entry, "invalid", issues);
  if (staged?.failure) return failureFor(entry, staged.failure.error);
  return resultFor(entry, "valid", issues, staged ? withAdded(output, staged) : output);
}

/** A schema that meets a promise names its own async methods, which are not the ones to call on a stream. */
function inStreamTerms(error: unknown): unknown {
  if (!(error instanceof SchemaError && error.reason.includes("safeParseAsync"))) return error;
  return new SchemaError("This check is async: use validateAsync", { path: error.path });
}

/** Decides what becomes of a record: runs the stages, then the schema. */
export class Judge {
  readonly stages: Stages;
  private readonly options: ParseOptions | undefined;
  private readonly mayAwait: boolean;
  /** Controllers are slow to make, so one serves until a record has to wait and takes it along. */
  private spare: AbortController | undefined = undefined;

  constructor(
    private readonly schema: InterfaceSchema,
    root: Node,
    context: object | undefined,
  ) {
    this.stages = new Stages(root);
    this.options = context && { context };
    this.mayAwait = mayAwait(root);
  }

  /** Sets `entry.result`: at once, or before the promise that it then gives resolves. It never throws or rejects. */
  decide(entry: Entry): Promise<void> | undefined {
    try {
      if (entry.unreadable) entry.result = resultFor(entry, "invalid", [entry.unreadable]);
      else if (this.stages.isEmpty) return this.check(entry, entry.record);
      else {
        const staged = this.stages.run(entry.record);
        if (staged) return this.check(entry, staged.value, staged);
        entry.result = resultFor(entry, "filtered");
      }
    } catch (error) {
      entry.result = failureFor(entry, inStreamTerms(error));
    }
    return undefined;
  }

  private check(entry: Entry, value: unknown, staged?: Staged): Promise<void> | undefined {
    if (entry.patient && this.mayAwait) return this.checkPatiently(entry, value, staged);
    const { errors, data } = this.schema.safeParse(value, this.options);
    entry.result = conclude(entry, staged, errors, data);
    return undefined;
  }

  /** Unlike `safeParseAsync`, the Standard Schema method gives a promise only if it has to wait. */
  private checkPatiently(entry: Entry, value: unknown, staged?: Staged): Promise<void> | undefined {
    const controller = (this.spare ??= new AbortController());
    const answer = this.schema["~standard"].validate(value, {
      libraryOptions: { ...this.options, signal: controller.signal },
    });
    const accept = (settled: Answer): void => {
      entry.result = settled.issues
        ? conclude(entry, staged, settled.issues as Issue[], undefined)
        : conclude(entry, staged, [], settled.value);
    };
    if (!isThenable(answer)) return void accept(answer);
    entry.controller = controller;
    this.spare = undefined;
    return answer.then(accept).catch((error: unknown) => {
      entry.result = failureFor(entry, error);
    });
  }
}
