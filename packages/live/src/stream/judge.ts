import { SchemaError, type InterfaceSchema, type Issue, type ParseOptions } from "@reliant/core";
import type { Node } from "@reliant/core/tree";
import { isThenable } from "@reliant/core/values";
import { failureFor, resultFor, type Entry } from "./entry";
import { mayAwait } from "./shapes";
import { Stages, withAdded, type Staged } from "./stages";
import { withDoubts, type Conversion } from "./textRow";
import type { StreamResult } from "./types";

type Answer = Awaited<ReturnType<InterfaceSchema["~standard"]["validate"]>>;

function conclude(entry: Entry, staged: Staged | undefined, issues: Issue[], output: unknown): StreamResult {
  const doubts = entry.envelope?.doubts;
  if (doubts) issues = withDoubts(issues, doubts, staged ? staged.value : entry.record, output);
  if (issues.length) return resultFor(entry, "invalid", issues);
  if (staged?.failure) return failureFor(entry, staged.failure.error);
  return resultFor(entry, "valid", issues, staged ? withAdded(output, staged) : output);
}

/** A schema that meets a promise names its own async methods, which are not the ones to call on a stream. */
function inStreamTerms(error: unknown): unknown {
  if (!(error instanceof SchemaError && error.reason.includes("safeParseAsync"))) return error;
  return new SchemaError("This check is async: use validateAsync", { path: error.path });
}

/** The schema and the options that check the records of one conversion, or those that need none. */
interface Parser {
  readonly conversion?: Conversion;
  readonly schema: InterfaceSchema;
  readonly options: ParseOptions | undefined;
}

/** Decides what becomes of a record: runs the stages, then the schema. */
export class Judge {
  readonly stages: Stages;
  private readonly plain: Parser;
  private latest: Parser;
  private looseSchema: InterfaceSchema | undefined = undefined;
  private readonly mayAwait: boolean;
  /** Controllers are slow to make, so one serves until a record has to wait and takes it along. */
  private spare: AbortController | undefined = undefined;

  constructor(schema: InterfaceSchema, root: Node, options: ParseOptions | undefined) {
    this.stages = new Stages(root);
    this.latest = this.plain = { schema, options };
    this.mayAwait = mayAwait(root);
  }

  /** Sets `entry.result`: at once, or before the promise that it then gives resolves. It never throws or rejects. */
  decide(entry: Entry): Promise<void> | undefined {
    const { envelope } = entry;
    try {
      if (envelope?.issue && !envelope.doubts) entry.result = resultFor(entry, "invalid", [envelope.issue]);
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

  private parserFor({ envelope }: Entry): Parser {
    const conversion = envelope?.conversion;
    if (!conversion) return this.plain;
    if (conversion === this.latest.conversion) return this.latest;
    const { schema, options } = this.plain;
    return (this.latest = {
      conversion,
      schema: conversion.isPartial ? (this.looseSchema ??= schema.loose()) : schema,
      options: { ...options, ...conversion.options },
    });
  }

  private check(entry: Entry, value: unknown, staged?: Staged): Promise<void> | undefined {
    if (entry.patient && this.mayAwait) return this.checkPatiently(entry, value, staged);
    const { schema, options } = this.parserFor(entry);
    const { errors, data } = schema.safeParse(value, options);
    entry.result = conclude(entry, staged, errors, data);
    return undefined;
  }

  /** Unlike `safeParseAsync`, the Standard Schema method gives a promise only if it has to wait. */
  private checkPatiently(entry: Entry, value: unknown, staged?: Staged): Promise<void> | undefined {
    const controller = (this.spare ??= new AbortController());
    const { schema, options } = this.parserFor(entry);
    const answer = schema["~standard"].validate(value, {
      libraryOptions: { ...options, signal: controller.signal },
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
