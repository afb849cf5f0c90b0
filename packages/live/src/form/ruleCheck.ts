import {
  Frame,
  inspect,
  isAsyncRule,
  isEqual,
  isThenable,
  isWarning,
  REPEATED,
  RuleCall,
  TRANSFORMED,
  type Job,
  type Refusal,
  type Rule,
} from "@reliant/core";
import type { Cell } from "./cell";
import { OwnViews, sharedReadsOf } from "./sharedReads";
import { claimKey, positionOf } from "./uniqueKeys";
import { Watcher, type Surroundings } from "./watcher";

/** What a rule's check needs of its form. */
export interface RuleHost extends Surroundings {
  /** Has the cell's rules looked at again, as part of the change in progress or as one of its own. */
  rejudge(cell: Cell): void;
  /** Has `check` confirmed, once the checks of the change in progress are done. */
  askAgain(check: RuleCheck): void;
  noteChecked(cell: Cell): void;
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
  private watcher: Watcher | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private claim: ReturnType<typeof claimKey> = undefined;
  private readonly subject: unknown;

  constructor(
    private readonly form: RuleHost,
    private readonly cell: Cell,
    readonly rule: Rule,
    public job: Job,
    wanted: boolean,
  ) {
    this.state = wanted || !isAsyncRule(rule) ? "due" : "idle";
    this.subject = this.subjectOf(job);
  }

  get pending(): boolean {
    return this.state === "debouncing" || this.state === "running" || !!this.watcher?.waiting;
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
    this.watcher?.close(this.state === "running");
    this.claim?.release();
    this.watcher = this.claim = this.refusal = undefined;
    this.urgent = this.isToConfirm = false;
    if (this.state !== "idle") this.state = "due";
  }

  /** Runs again without its cell, which is judged only if the verdict differs. Most rows' verdicts stand. */
  confirm(): void {
    if (!this.isToConfirm) return;
    this.run();
    if (this.refusal || this.pending) this.form.rejudge(this.cell);
  }

  /** Drops a verdict that costs nothing to get again. */
  refresh(): void {
    if (!isAsyncRule(this.rule)) this.stop();
  }

  /** Asks for a verdict now. With `retry`, also for a new one if the rule itself failed. */
  hurry(retry?: boolean): void {
    const stands = this.state === "done" && !(retry && this.refusal?.code === "rule_failed" && isAsyncRule(this.rule));
    if (stands || this.state === "running") return;
    this.stop();
    this.state = "due";
    this.urgent = true;
    this.form.rejudge(this.cell);
  }

  /** What is inside a group is not compared: the rule is woken by whatever it read there. */
  private subjectOf(job: Job): unknown {
    if (this.rule.unique) return [job.value, positionOf(job, this.rule)];
    return isAboutGroup(job) ? this.cell.inner : job.value;
  }

  /** The verdict of a `unique` rule stands until another row takes the same key, or gives it up. */
  private claimKey(): void {
    this.claim = claimKey(this.cell, this.job, this.rule, (isRepeat) => {
      this.refusal = isRepeat ? REPEATED : undefined;
      this.form.rejudge(this.cell);
    });
    this.refusal = this.claim?.isRepeat ? REPEATED : undefined;
    this.state = "done";
  }

  private wake(isByList: boolean): void {
    const hadPassed = this.state === "done" && !this.refusal && !this.pending;
    this.stop();
    this.isToConfirm = isByList && hadPassed;
    if (this.isToConfirm) this.form.askAgain(this);
    else this.form.rejudge(this.cell);
  }

  private run(): void {
    const { form, cell, job, rule } = this;
    const shared = isAsyncRule(rule) ? undefined : sharedReadsOf(form, rule, cell);
    const watcher = (this.watcher = new Watcher(form, () => this.wake(!!shared?.isOutdated)));
    const reader = shared ? watcher.track(shared).watcher : watcher;
    const refresh = (frame: Frame | undefined): Frame | undefined =>
      frame === cell.frame
        ? reader.frameOf(cell.parent)
        : new Frame(refresh(frame!.up), frame!.key, frame!.place, frame!.input);
    const frame = refresh(job.frame);
    const run = watcher.newRun();
    let ownViews: OwnViews | undefined;
    const call = new RuleCall(rule, frame, run, () => shared?.views ?? (ownViews = new OwnViews(rule, watcher, cell)));
    const whole =
      job.value === TRANSFORMED ? inspect(job.place, watcher.read(cell), run, frame, job.key, false) : undefined;
    const value = whole ? whole.value : job.value instanceof Frame ? call.view(reader.frameOf(cell)!) : job.value;

    this.urgent = this.isToConfirm = false;
    this.state = "running";
    form.noteChecked(cell);
    const finish = (refusal: Refusal | undefined): boolean => {
      if (this.watcher !== watcher) return false;
      this.state = "done";
      this.refusal = refusal;
      return true;
    };
    const answer = (value == null && !rule.whenBlank) || whole?.run.failures ? undefined : call.judge(value);
    ownViews?.noteReads();
    watcher.rest();
    // An async transform that has not answered keeps this row pending, whichever row read it first.
    if (reader.waiting) watcher.waiting = true;
    if (isThenable(answer)) void answer.then((refusal) => finish(refusal) && form.rejudge(cell));
    else finish(answer);
  }
}
