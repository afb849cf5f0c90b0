import {
  Frame,
  inspect,
  isAsyncRule,
  REPEATED,
  RuleCall,
  TRANSFORMED,
  type Job,
  type Refusal,
} from "@reliant/core/checks";
import { isWarning, type Rule } from "@reliant/core/tree";
import { isEqual, isThenable } from "@reliant/core/values";
import { DependencyTracker } from "../../store/dependencies";
import type { FieldNode } from "../../store/fieldNode";
import { InputReader } from "../../store/inputReader";
import type { Store } from "../../store/store";
import { OwnViews, sharedReadsOf } from "./sharedReads";
import { claimKey, positionOf } from "./uniqueKeys";

/** A field that has rules, and the object or list that its last check found it in. */
export interface RuledField {
  readonly field: FieldNode;
  frame: Frame | undefined;
}

/** Whether a job is about an object or array, which a shallow check has only opened. */
export const isAboutGroup = ({ value }: Job): boolean => value instanceof Frame || value === TRANSFORMED;

/**
 * One rule on one value. Its verdict stands until something that it read changes.
 * `idle` is an async rule that nothing has asked for yet; `due` is to start as soon as it may.
 */
export class RuleCheck {
  state: "idle" | "due" | "debouncing" | "running" | "done";
  refusal: Refusal | undefined = undefined;
  /** The next start skips the debounce. */
  private urgent = false;
  /** It had no objection, and has been stopped only because the list that it read has changed. */
  private isToConfirm = false;
  /** Each run has a new one. */
  tracker: DependencyTracker | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private claim: ReturnType<typeof claimKey> = undefined;
  private readonly subject: unknown;

  constructor(
    private readonly store: Store,
    private readonly owner: RuledField,
    readonly rule: Rule,
    public job: Job,
    wanted: boolean,
  ) {
    this.state = wanted || !isAsyncRule(rule) ? "due" : "idle";
    this.subject = this.subjectOf(job);
  }

  get pending(): boolean {
    return this.state === "debouncing" || this.state === "running" || !!this.tracker?.waiting;
  }

  /** Whether a submit must wait for this. A warning blocks nothing. */
  get holdsUp(): boolean {
    return this.pending && !isWarning(this.rule);
  }

  /** Whether this is the check of `rule` for `job`, as after a row has moved. */
  serves(rule: Rule, job: Job): boolean {
    return rule === this.rule && job.place === this.job.place && isEqual(this.subjectOf(job), this.subject);
  }

  start(): void {
    const { debounce } = this.rule;
    if (this.rule.unique) this.claimKey();
    else if (debounce && !this.urgent) {
      this.state = "debouncing";
      this.timer = setTimeout(() => this.hurry(), debounce);
    } else this.run();
  }

  /** Drops the verdict, and any run in progress. */
  stop(): void {
    clearTimeout(this.timer);
    this.tracker?.close(this.state === "running");
    this.claim?.release();
    this.tracker = this.claim = this.refusal = undefined;
    this.urgent = this.isToConfirm = false;
    if (this.state !== "idle") this.state = "due";
  }

  /** Asks for a verdict now. With `retry`, also for a new one if the rule itself failed. */
  hurry(retry?: boolean): void {
    const stands = this.state === "done" && !(retry && this.refusal?.code === "rule_failed" && isAsyncRule(this.rule));
    if (stands || this.state === "running") return;
    this.stop();
    this.state = "due";
    this.urgent = true;
    this.rejudge();
  }

  /** What is inside a group is not compared: the rule is woken by whatever it read there. */
  private subjectOf(job: Job): unknown {
    if (this.rule.unique) return [job.value, positionOf(job, this.rule)];
    return isAboutGroup(job) ? this.owner.field.inner : job.value;
  }

  /** The verdict of a `unique` rule stands until another row takes the same key, or gives it up. */
  private claimKey(): void {
    this.claim = claimKey(this.owner.field, this.job, this.rule, (isRepeat) => {
      this.refusal = isRepeat ? REPEATED : undefined;
      this.rejudge();
    });
    this.refusal = this.claim?.isRepeat ? REPEATED : undefined;
    this.state = "done";
  }

  /** Has the field judged again, as part of the change in progress or as a change of its own. */
  private rejudge(): void {
    this.store.change(() => this.store.tree.toJudge.add(this.owner.field));
  }

  /** Runs the rule again, and has its field judged only if it objects now. In a long list, most rows still pass. */
  private confirm(): void {
    if (!this.isToConfirm) return;
    this.run();
    if (this.refusal || this.pending) this.rejudge();
  }

  private wake(isByList: boolean): void {
    const hadPassed = this.state === "done" && !this.refusal && !this.pending;
    this.stop();
    this.isToConfirm = isByList && hadPassed;
    if (this.isToConfirm) this.store.checker.queued.add(() => this.confirm());
    else this.rejudge();
  }

  private run(): void {
    const { store, owner, job, rule } = this;
    const { field } = owner;
    const shared = isAsyncRule(rule) ? undefined : sharedReadsOf(store, rule, field);
    const tracker = (this.tracker = new DependencyTracker(store.settings, () => this.wake(!!shared?.isOutdated)));
    const ownInput = new InputReader(store.tree, tracker);
    const input = shared ? tracker.track(shared).input : ownInput;
    const refresh = (frame: Frame | undefined): Frame | undefined =>
      frame === owner.frame
        ? input.frameOf(field.parent)
        : new Frame(refresh(frame!.up), frame!.key, frame!.place, frame!.input);
    const frame = refresh(job.frame);
    const run = tracker.newRun();
    let ownViews: OwnViews | undefined;
    const call = new RuleCall(rule, frame, run, () => shared?.views ?? (ownViews = new OwnViews(rule, tracker, field)));
    const whole =
      job.value === TRANSFORMED ? inspect(job.place, ownInput.read(field), run, frame, job.key, false) : undefined;
    const value = whole ? whole.value : job.value instanceof Frame ? call.view(input.frameOf(field)!) : job.value;

    this.urgent = this.isToConfirm = false;
    this.state = "running";
    store.checker.checked.add(field);
    const finish = (refusal: Refusal | undefined): boolean => {
      if (this.tracker !== tracker) return false;
      this.state = "done";
      this.refusal = refusal;
      return true;
    };
    const answer = (value == null && !rule.whenBlank) || whole?.run.failures ? undefined : call.judge(value);
    ownViews?.noteReads();
    // An async transform that has not answered keeps this row pending, whichever row read it first.
    if (input.tracker.waiting) tracker.waiting = true;
    if (isThenable(answer)) void answer.then((refusal) => finish(refusal) && this.rejudge());
    else finish(answer);
  }
}

/** A function, so that the build plugin can leave all of `RuleCheck` out of a form that has no rules. */
export const createRuleCheck = (...given: ConstructorParameters<typeof RuleCheck>): RuleCheck =>
  new RuleCheck(...given);
