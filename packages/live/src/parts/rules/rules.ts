import type { Issue } from "@reliant/core";
import { isAsyncRule, reportRefusal, rulesFor, type Frame } from "@reliant/core/checks";
import { isWarning } from "@reliant/core/tree";
import { DependencyTracker } from "../../store/dependencies";
import { none, type FieldNode } from "../../store/fieldNode";
import type { FieldDraft, FormPart, Verdict } from "../../store/part";
import type { Store } from "../../store/store";
import type { ErrorDisplay } from "../errorDisplay/errorDisplay";
import { wakeColumn } from "./columns";
import { createRuleCheck, isAboutGroup, type RuleCheck, type RuledField } from "./ruleCheck";

/** The rules of one field. */
interface FieldRules extends RuledField {
  checks: readonly RuleCheck[];
  /** The issue of the first warning rule that objects. */
  warning: Issue | undefined;
}

/** Runs the rules of `schema.rule` and `unique`. Each result stands until something that its rule read changes. */
export class Rules implements FormPart {
  /** The form is unmounted or destroyed, so no async rule runs. */
  isPaused = false;
  private keepers = 0;
  /** The change in progress is a person's, so the async rules that it brings up should run. */
  private isEditing = false;
  private readonly warned = new Set<FieldNode>();
  readonly byField = new Map<FieldNode, FieldRules>();

  constructor(
    private readonly store: Store,
    private readonly display: ErrorDisplay,
  ) {}

  /** Lets async rules run although the form is paused, until the function that it gives is called. */
  keepRunning(): () => void {
    const count = (change: number): void => {
      this.keepers += change;
      if (this.isPaused) this.judgeAll();
    };
    count(1);
    return () => count(-1);
  }

  setPaused(isPaused: boolean): void {
    if (isPaused === this.isPaused) return;
    this.isPaused = isPaused;
    this.judgeAll();
  }

  /** Starts the async rules in `top` without their debounce. With `retry`, also those that threw. */
  start(top: FieldNode, retry?: boolean): void {
    this.eachCheck(top, (check) => check.hurry(retry));
  }

  /** Ends the debounce of the rules that are waiting, and starts no other. */
  hurryPending(): void {
    this.store.change(() => this.eachCheck(this.store.root, (check) => check.pending && check.hurry()));
  }

  /** A render may have brought `translate` another language. */
  applyOptions(): void {
    const { snapshots, tree } = this.store;
    for (const field of this.warned) {
      const known = snapshots.peek(field.name);
      if (known && known.warning !== this.shownWarning(field)) tree.noteChanged(field);
    }
  }

  onEdit(): void {
    this.isEditing = true;
  }

  afterCheck(field: FieldNode, previousOutput: unknown, frame: Frame | undefined): void {
    wakeColumn(field, previousOutput);
    if (!field.jobs.length) return;
    const rules = this.byField.get(field);
    if (rules) rules.frame = frame;
    else this.byField.set(field, { field, frame, checks: none, warning: undefined });
  }

  judge(field: FieldNode, verdict: Verdict): void {
    const rules = this.byField.get(field);
    if (!rules) return;
    this.updateChecks(rules);
    const issues = this.runChecks(rules);
    if (issues.length) verdict.issues = [...verdict.issues, ...issues];
    verdict.isPending ||= rules.checks.some((check) => check.holdsUp);
  }

  afterChange(): void {
    this.isEditing = false;
  }

  /** A synchronous rule may read what the form cannot track, such as the clock. An async rule's result stands. */
  onRecheck(): void {
    this.eachCheck(this.store.root, (check) => isAsyncRule(check.rule) || check.stop());
  }

  onReset(top: FieldNode): void {
    top.each((field) => this.onRemove(field));
  }

  onRemove(field: FieldNode): void {
    this.byField.get(field)?.checks.forEach((check) => check.stop());
    this.byField.delete(field);
    this.warned.delete(field);
  }

  fieldState(state: FieldDraft, field: FieldNode | undefined): void {
    state.warning = field && this.shownWarning(field);
  }

  private shownWarning(field: FieldNode): string | undefined {
    const warning = this.byField.get(field)?.warning;
    return warning && this.display.shows(field) ? this.display.translated(warning).message : undefined;
  }

  private judgeAll(): void {
    this.store.change(() => this.byField.forEach(({ field }) => this.store.tree.toJudge.add(field)));
  }

  private eachCheck(top: FieldNode, visit: (check: RuleCheck) => void): void {
    if (this.byField.size) top.each((field) => this.byField.get(field)?.checks.forEach(visit));
  }

  /** Gives each rule that is due a check. One whose value has not changed keeps its check, and so its result. */
  private updateChecks(rules: FieldRules): void {
    const { field } = rules;
    const earlier = new Set(rules.checks);
    const jobs = field.jobs.filter((job) => !isAboutGroup(job) || !field.counts.failedCheck);
    rules.checks = jobs.flatMap((job) =>
      rulesFor(job).map((rule) => {
        const kept = [...earlier].find((check) => check.serves(rule, job));
        if (!kept) return createRuleCheck(this.store, rules, rule, job, this.isEditing || field.edited);
        earlier.delete(kept);
        kept.job = job;
        return kept;
      }),
    );
    for (const check of earlier) check.stop();
  }

  /** Starts the checks that are due, and gives their issues. The async ones wait for the others to pass. */
  private runChecks(rules: FieldRules): Issue[] {
    const { checks } = rules;
    const tracker = new DependencyTracker(this.store.settings);
    const errors = tracker.newRun();
    const warnings = tracker.newRun();
    const asyncChecks = checks.filter(({ rule }) => isAsyncRule(rule));
    const consult = (check: RuleCheck): void => {
      const { job } = check;
      if (check.state === "due") check.start();
      if (!check.refusal) return;
      const subject = isAboutGroup(job) ? { ...job, value: undefined } : job;
      reportRefusal(subject, check.refusal, isWarning(check.rule) ? warnings : errors);
    };
    checks.filter((check) => !asyncChecks.includes(check)).forEach(consult);
    const isRefused = errors.failures > 0;
    for (const check of asyncChecks) {
      if (!isRefused && !(this.isPaused && !this.keepers && check.state !== "done")) consult(check);
      else if (check.pending) check.stop();
    }
    rules.warning = warnings.issues.find(({ code }) => code === "custom");
    if (rules.warning) this.warned.add(rules.field);
    return errors.issues;
  }
}
