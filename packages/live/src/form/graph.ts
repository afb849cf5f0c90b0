import {
  Answers,
  inspect,
  isAsyncRule,
  isRelative,
  isScoped,
  isWarning,
  opens,
  outcomesOf,
  reportRefusal,
  rulesFor,
  tagOf,
  type Issue,
  type Key,
  type Locale,
  type Place,
  type TextOrigin,
} from "@reliant/core";
import { none, type Cell } from "./cell";
import { Cells } from "./cells";
import { noteOutput } from "./columns";
import { isDirty } from "./dirty";
import { isAboutGroup, RuleCheck, type RuleHost } from "./ruleCheck";
import { mayBe } from "./shapes";
import { Watcher, type Surroundings } from "./watcher";

/** Whether a field shows while its parent has no fields of its own, such as a union whose member is not yet picked. */
function showsWithoutPlace({ branch, inner, active }: Cell, key: string): boolean {
  if (!active) return false;
  if (inner)
    return (
      inner.settings.unknownKeys === "keep" && !outcomesOf(branch!).some((shape) => shape !== inner && shape.child(key))
    );
  if (branch?.node.kind !== "union" || !tagOf(branch)) return true;
  return outcomesOf(branch).every((shape) => !opens(shape.node) || shape.child(key));
}

/** Keeps every cell's verdict current, by running again only the checks and rules that a change can reach. */
export class Graph implements RuleHost {
  readonly cells: Cells;
  readonly context: Surroundings["context"] = { readers: undefined };
  readonly answers = { readers: undefined, value: new Answers() };
  locale: Locale | string | undefined = undefined;
  defaultLocale: string | undefined = undefined;
  origin: TextOrigin | undefined = undefined;
  /** The change in progress is a person's, so async rules that it brings up should run. */
  editing = false;
  /** No async rule may run. */
  paused = false;
  /** The cells whose checks or rules have run since this was last emptied. */
  readonly checked = new Set<Cell>();
  /** Rules that had no objection, and whose cells need no judging unless they have one now. */
  private readonly toAskAgain = new Set<RuleCheck>();
  private settling = false;
  /** One function for the watchers of all cells, of which a long list has many. */
  private readonly checkAgain = ({ own }: Watcher): unknown => this.cells.toCheck.add(own!);

  /** `change` runs its argument as one change to the form. */
  constructor(
    public place: Place,
    private readonly change: (apply: () => void) => void,
  ) {
    this.cells = new Cells(place);
  }

  childOf(cell: Cell, key: string): Cell | undefined {
    return this.cells.knownChild(cell, key);
  }

  cellAt(path: readonly Key[]): Cell | undefined {
    return path.reduce<Cell | undefined>((cell, key) => cell?.children?.get(`${key}`), this.cells.root);
  }

  askAgain(check: RuleCheck): void {
    this.toAskAgain.add(check);
  }

  rejudge(cell: Cell): void {
    this.change(() => this.cells.toJudge.add(cell));
  }

  noteChecked(cell: Cell): void {
    this.checked.add(cell);
  }

  /** Runs all that is due. Rules come after checks, because a group's rule waits until all inside it is valid. */
  settle(): void {
    const { toCheck, toJudge, toCompare } = this.cells;
    const { toAskAgain } = this;
    const checkDownTo = (cell: Cell): void => {
      if (cell.parent) checkDownTo(cell.parent);
      if (toCheck.delete(cell) && !cell.removed) this.check(cell);
    };
    // A rule may read or change its own form.
    if (this.settling) return;
    this.settling = true;
    try {
      while (toCheck.size || toJudge.size || toCompare.size || toAskAgain.size) {
        for (const cell of toCompare) if (!cell.removed && !toCheck.has(cell)) this.compare(cell);
        toCompare.clear();
        toCheck.forEach(checkDownTo);
        for (const cell of toJudge) {
          if (toCheck.size) break;
          toJudge.delete(cell);
          if (!cell.removed) this.judge(cell);
        }
        for (const check of toAskAgain) {
          if (toCheck.size) break;
          toAskAgain.delete(check);
          check.confirm();
        }
      }
    } finally {
      this.settling = false;
    }
    this.awaitAnswers();
  }

  /** Checks again what waits for an async transform or a foreign schema, once that has answered. */
  awaitAnswers(): void {
    for (const answer of this.answers.value.started.splice(0)) {
      void answer.then(() => this.change(() => this.cells.wakeReaders(this.answers)));
    }
  }

  private check(cell: Cell): void {
    const { cells } = this;
    const { parent, key } = cell;
    const watcher = (cell.watcher ??= new Watcher(this, this.checkAgain, cell));
    watcher.release();
    const run = watcher.newRun();
    const place = parent ? parent.inner?.child(key) : this.place;
    const frame = place && watcher.frameOf(parent, isScoped(place.node));
    const sight = place && inspect(place, watcher.read(cell), run, frame, cell.step);
    // A position of a tuple outlasts the rows of a list in its place, so it has to hear how many there are.
    if (parent?.inner?.node.kind === "array" && mayBe(parent.shape, "tuple")) watcher.track(parent);
    // Such a field is checked only to learn whether it shows.
    const leftOut = !!parent && (parent.absent || cell.isNoEntry);

    const branch = sight?.place;
    const inner = sight?.inner?.place;
    const absent = leftOut || !!sight?.absent;
    const active = sight ? !sight.inactive : showsWithoutPlace(parent!, key);
    if (
      place !== cell.place ||
      branch !== cell.branch ||
      inner !== cell.inner ||
      absent !== cell.absent ||
      active !== cell.active
    ) {
      cell.place = place;
      cell.branch = branch;
      cell.inner = inner;
      cell.absent = absent;
      cell.active = active;
      cell.required = undefined;
      cell.reshaped = true;
      cell.children?.forEach((child) => cells.toCheck.add(child));
    }
    if (cell.shape.opens || (branch && isRelative(branch.node))) cell.required = undefined;
    this.compare(cell, run);

    const outcome = leftOut ? undefined : sight?.run;
    cell.checkIssues = outcome?.issues.length ? outcome.issues : none;
    cell.jobs = outcome?.jobs ?? none;
    cell.frame = cell.jobs.length ? frame : undefined;
    watcher.rest();
    const column = noteOutput(cell, sight);
    if (column) cells.wakeReaders(column);
    cell.count("broken", !!outcome?.failures, (above) => above.jobs.length && cells.toJudge.add(above));
    cells.toJudge.add(cell);
    if (place) this.checked.add(cell);
  }

  /** Makes the cells that are missing inside one, and holds it against its initial value. */
  private compare(cell: Cell, run = cell.watcher!.newRun()): void {
    const { cells } = this;
    if (cell.reshaped) cells.fill(cell);
    cell.reshaped = false;
    cell.count("dirty", isDirty(cell, run), cells.touch);
    cells.touch(cell);
  }

  private judge(cell: Cell): void {
    const { cells } = this;
    cell.warning = undefined;
    const refusals = cell.jobs.length || cell.ruleChecks.length ? this.runRules(cell) : [];
    const issues = refusals.length ? [...cell.checkIssues, ...refusals] : cell.checkIssues;

    cell.found?.forEach((_, about) => cells.touch(about));
    cell.found = undefined;
    for (const issue of issues) {
      let about = cell;
      for (const key of issue.path.slice(cell.path.length)) {
        const below = cells.child(about, `${key}`);
        if (!below) break;
        about = below;
      }
      cell.found ??= new Map();
      cell.found.set(about, [...(cell.found.get(about) ?? []), issue]);
      cells.touch(about);
    }
    cell.count("invalid", issues.length > 0 || (!!cell.parent && cell.active && !!cell.serverErrors));
    cell.count("pending", !!cell.watcher?.waiting || cell.ruleChecks.some((check) => check.holdsUp), cells.touch);
    cells.touch(cell);
  }

  /** Brings a cell's rules up to date, and gives their issues. The async ones wait for the others to pass. */
  private runRules(cell: Cell): Issue[] {
    const earlier = new Set(cell.ruleChecks);
    const jobs = cell.jobs.filter((job) => !isAboutGroup(job) || !cell.counts.broken);
    const checks = (cell.ruleChecks = jobs.flatMap((job) =>
      rulesFor(job).map((rule) => {
        const kept = [...earlier].find((check) => check.serves(rule, job));
        if (!kept) return new RuleCheck(this, cell, rule, job, this.editing || cell.edited);
        earlier.delete(kept);
        kept.job = job;
        return kept;
      }),
    ));
    for (const check of earlier) check.stop();

    const run = new Watcher(this).newRun();
    const advice = new Watcher(this).newRun();
    const later = checks.filter(({ rule }) => isAsyncRule(rule));
    const consult = (check: RuleCheck): void => {
      const { job } = check;
      if (check.state === "due") check.start();
      if (!check.refusal) return;
      const subject = isAboutGroup(job) ? { ...job, value: undefined } : job;
      reportRefusal(subject, check.refusal, isWarning(check.rule) ? advice : run);
    };
    checks.filter((check) => !later.includes(check)).forEach(consult);
    const refused = run.failures > 0;
    for (const check of later) {
      if (!refused && !(this.paused && check.state !== "done")) consult(check);
      else if (check.pending) check.stop();
    }
    cell.warning = advice.issues.find(({ code }) => code === "custom")?.message;
    return run.issues;
  }
}
