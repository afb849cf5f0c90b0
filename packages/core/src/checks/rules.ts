import type { Rule, RuleContext } from "../tree/nodes";
import { holdsSecret } from "../tree/secrets";
import { isThenable, type Bag } from "../values/objects";
import { pathOf, type Frame, type Job, type Run } from "./model";
import { reporter } from "./report";
import type { RuleViews } from "./ruleViews";

/** Why a rule failed. A rule that passed, or gave no verdict, has none. */
export interface Refusal {
  readonly code: "custom" | "rule_failed" | "not_unique";
  readonly message?: string;
  readonly cause?: unknown;
  /** Makes the issues, which may be about fields inside the value. */
  readonly report?: (job: Job, run: Run) => void;
}

const returnedPromise = new WeakSet<Rule>();

/** Whether a rule says that it is async, or has shown it. */
export const isAsyncRule = (rule: Rule): boolean =>
  !!rule.async ||
  rule.debounce !== undefined ||
  returnedPromise.has(rule) ||
  (rule.check as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === "AsyncFunction";

/** The rules that are to judge the value of a job. */
export const rulesFor = ({ place, value }: Job): readonly Rule[] =>
  value == null ? place.node.rules!.filter(({ whenBlank }) => whenBlank) : place.node.rules!;

/** One call of one rule, and the second argument that the rule gets. */
export class RuleCall implements RuleContext {
  private value: unknown;
  private views: RuleViews | undefined = undefined;
  private blockedBefore = 0;

  /** With `settled`, all the input was valid and each frame holds its output. Otherwise fields are checked as they are read. */
  constructor(
    private readonly rule: Rule,
    private readonly frame: Frame | undefined,
    private readonly run: Run,
    private readonly viewsFor: (rule: Rule) => RuleViews,
    private readonly settled?: boolean,
  ) {}

  /** The rule read an invalid field, so whatever it answers counts for nothing. */
  private get blocked(): boolean {
    return !!this.views && this.views.blockedReads > this.blockedBefore;
  }

  get values(): unknown {
    let { frame } = this;
    for (let level = 1; level < this.rule.up; level++) frame = frame?.up;
    return this.rule.up ? frame && this.view(frame) : this.value;
  }

  get parent(): unknown {
    return this.frame && this.view(this.frame);
  }

  get context(): Bag {
    return (this.run.env.context ?? {}) as Bag;
  }

  get signal(): AbortSignal {
    return this.run.env.signal ?? new AbortController().signal;
  }

  /** The output of an object or array, as a rule may see it. */
  view(frame: Frame): unknown {
    const { place } = frame;
    // A form goes back to its page, so it has to learn which rules read a secret.
    if (this.settled && !(place.settings.form && holdsSecret(place.node))) return frame.output;
    if (!this.views) {
      this.views = this.viewsFor(this.rule);
      this.blockedBefore = this.views.blockedReads;
    }
    return this.views.of(frame);
  }

  /** Calls the rule. It never throws, and its promise never rejects. */
  judge(value: unknown, check = this.rule.check): Refusal | undefined | Promise<Refusal | undefined> {
    const failure = (cause: unknown): Refusal | undefined =>
      this.blocked ? undefined : { code: "rule_failed", cause };
    const verdict = (answer: unknown): Refusal | undefined => {
      if (this.blocked || (answer ?? true) === true) return undefined;
      if (answer === false || typeof answer === "string") return { code: "custom", message: answer || undefined };
      if (this.rule.reportsItself) return { code: "custom", report: answer as Refusal["report"] };
      // An error object or a list of messages is meant as a refusal, so what is not understood must not pass.
      return failure(new TypeError("A rule returns true, false, a message or nothing"));
    };
    try {
      const answer = check((this.value = value), this);
      if (!isThenable(answer)) return verdict(answer);
      returnedPromise.add(this.rule);
      return Promise.resolve(answer).then(verdict, failure);
    } catch (cause) {
      return failure(cause);
    }
  }
}

/** Adds a rule's refusal to the issues of `run`. */
export function reportRefusal(job: Job, { code, message, cause, report }: Refusal, run: Run): void {
  run.path = pathOf(job.frame);
  if (report) report(job, run);
  else reporter(job.place, code)(job.value, run, job.key, message, cause);
}
