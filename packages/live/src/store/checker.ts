import { Frame, inspect, outcomesOf, tagOf, type Sight } from "@reliant/core/checks";
import { isRelative, isScoped, opens } from "@reliant/core/tree";
import { mayBe } from "../schema/variants";
import { DependencyTracker, wakeReaders, type FormSettings } from "./dependencies";
import { isDirty } from "./dirty";
import { GROUP, none, UNSETTLED, type FieldNode } from "./fieldNode";
import type { FieldTree } from "./fieldTree";
import { InputReader } from "./inputReader";
import type { FormPart, Verdict } from "./part";

/** Whether a field shows although its parent does not declare it now, as in a union whose member is not picked yet. */
function showsUndeclared({ branch, inner, active }: FieldNode, key: string): boolean {
  if (!active) return false;
  const members = branch ? outcomesOf(branch) : [];
  if (inner)
    return inner.settings.unknownKeys === "keep" && !members.some((member) => member !== inner && member.child(key));
  if (branch?.node.kind !== "union" || !tagOf(branch)) return true;
  return members.every((member) => !opens(member.node) || member.child(key));
}

function outputOf({ variants }: FieldNode, { value, run }: Sight): unknown {
  if (run.failures) return UNSETTLED;
  if (value instanceof Frame) return GROUP;
  return variants.opens && value != null ? UNSETTLED : value;
}

/** Keeps every field's verdict current, by running again only the checks that a change can reach. */
export class Checker {
  /** The fields whose checks or rules have run in the last change. */
  readonly checked = new Set<FieldNode>();
  /** Work that a part wants done once all fields are checked and judged. */
  readonly queued = new Set<() => void>();
  private isSettling = false;
  /** One function for the trackers of all fields, of which a long list has many. */
  private readonly checkAgain = ({ own }: DependencyTracker): unknown => this.tree.toCheck.add(own as FieldNode);

  /** `change` runs its argument as one change to the form. */
  constructor(
    private readonly tree: FieldTree,
    private readonly settings: FormSettings,
    private readonly parts: readonly FormPart[],
    private readonly change: (apply: () => void) => void,
  ) {}

  /** Runs all that is due. Checks come first, because a group's rule waits until all inside the group is valid. */
  settle(): void {
    const { toCheck, toJudge, toCompare } = this.tree;
    const { queued } = this;
    const checkDownTo = (field: FieldNode): void => {
      if (field.parent) checkDownTo(field.parent);
      if (toCheck.delete(field) && !field.removed) this.check(field);
    };
    // A rule may read or change its own form.
    if (this.isSettling) return;
    this.isSettling = true;
    try {
      while (toCheck.size || toJudge.size || toCompare.size || queued.size) {
        for (const field of toCompare) if (!field.removed && !toCheck.has(field)) this.compare(field);
        toCompare.clear();
        toCheck.forEach(checkDownTo);
        for (const field of toJudge) {
          if (toCheck.size) break;
          toJudge.delete(field);
          if (!field.removed) this.judge(field);
        }
        for (const work of queued) {
          if (toCheck.size) break;
          queued.delete(work);
          work();
        }
      }
    } finally {
      this.isSettling = false;
    }
    this.awaitAnswers();
  }

  /** When an async transform or another library's schema has its result, checks the fields that wait for it. */
  awaitAnswers(): void {
    const { answers } = this.settings;
    for (const answer of answers.value.started.splice(0))
      void answer.then(() => this.change(() => wakeReaders(answers)));
  }

  /** Runs the check of the field's type, without going inside a group: the fields there have checks of their own. */
  private check(field: FieldNode): void {
    const { tree } = this;
    const { parent, key, output: previousOutput } = field;
    const tracker = (field.tracker ??= new DependencyTracker(this.settings, this.checkAgain, field));
    tracker.release();
    const input = new InputReader(tree, tracker);
    const run = tracker.newRun();
    const place = parent ? parent.inner?.child(key) : this.settings.place;
    const frame = place && input.frameOf(parent, isScoped(place.node));
    const sight = place && inspect(place, input.read(field), run, frame, field.step);
    // Where a list may also be a tuple, a position keeps its node without a row, so it has to follow the length.
    if (parent?.inner?.node.kind === "array" && mayBe(parent.variants, "tuple")) tracker.track(parent);
    // A field that is left out of the output is checked only to learn whether it shows.
    const isLeftOut = !!parent && (parent.absent || field.isNoEntry);

    const branch = sight?.place;
    const inner = sight?.inner?.place;
    const absent = isLeftOut || !!sight?.absent;
    const active = sight ? !sight.inactive : showsUndeclared(parent!, key);
    if (
      place !== field.place ||
      branch !== field.branch ||
      inner !== field.inner ||
      absent !== field.absent ||
      active !== field.active
    ) {
      field.place = place;
      field.branch = branch;
      field.inner = inner;
      field.absent = absent;
      field.active = active;
      field.required = undefined;
      field.mayLackChildren = true;
      field.children?.forEach((child) => tree.toCheck.add(child));
    }
    if (field.variants.opens || (branch && isRelative(branch.node))) field.required = undefined;
    this.compare(field, run);

    const outcome = isLeftOut ? undefined : sight?.run;
    field.checkIssues = outcome?.issues.length ? outcome.issues : none;
    field.jobs = outcome?.jobs ?? none;
    field.output = sight && outputOf(field, sight);
    field.count("failedCheck", !!outcome?.failures, (above) => above.jobs.length && tree.toJudge.add(above));
    tree.toJudge.add(field);
    if (place) this.checked.add(field);
    for (const part of this.parts) part.afterCheck?.(field, previousOutput, frame);
  }

  /** Makes the nodes that are missing inside a field, and compares it with its initial value. */
  private compare(field: FieldNode, run = field.tracker!.newRun()): void {
    const { tree } = this;
    if (field.mayLackChildren) tree.addChildren(field);
    field.mayLackChildren = false;
    field.count("dirty", isDirty(field, run), tree.noteChanged);
    tree.noteChanged(field);
  }

  /** Has the parts add to what the check found, and files each issue under the field that it is about. */
  private judge(field: FieldNode): void {
    const { tree } = this;
    const verdict: Verdict = { issues: field.checkIssues, isRefused: false, isPending: !!field.tracker?.waiting };
    for (const part of this.parts) part.judge?.(field, verdict);

    field.found?.forEach((_, about) => tree.noteChanged(about));
    field.found = undefined;
    for (const issue of verdict.issues) {
      let about = field;
      for (const key of issue.path.slice(field.path.length)) {
        const below = tree.child(about, `${key}`);
        if (!below) break;
        about = below;
      }
      field.found ??= new Map();
      field.found.set(about, [...(field.found.get(about) ?? []), issue]);
      tree.noteChanged(about);
    }
    field.count("invalid", verdict.issues.length > 0 || verdict.isRefused);
    field.count("pending", verdict.isPending, tree.noteChanged);
    tree.noteChanged(field);
  }
}
