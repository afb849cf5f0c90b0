import { circleError, pathOf, runComputation, type ComputedResult, type Place, type Run } from "@reliant/core/checks";
import type { Key } from "@reliant/core/values";
import { DependencyTracker, wakeReaders, type Dependency } from "../../store/dependencies";
import type { FieldNode } from "../../store/fieldNode";
import { InputReader } from "../../store/inputReader";
import type { FormPart } from "../../store/part";
import type { Store } from "../../store/store";

/** One run of a computed field's function. Its readers are the field's own check, and all that read the field. */
interface Computation extends Dependency {
  readonly place: Place;
  readonly tracker: DependencyTracker;
  /** There is none while the function runs. */
  result: ComputedResult | undefined;
}

/** Keeps the result of each computed field until something that its function read changes. */
export class Computed implements FormPart {
  readonly byField = new Map<FieldNode, Computation>();

  constructor(private readonly store: Store) {
    store.settings.computed = (place, run, key) => this.resultAt(place, run, key);
  }

  /** Makes the result the field's value, so that controls and `values` show it. */
  afterCheck(field: FieldNode): void {
    if (!field.place?.isComputed) return;
    const { tree } = this.store;
    const result = field.active && !field.absent ? this.byField.get(field)?.result : undefined;
    const value = result?.status === "done" ? result.value : undefined;
    if (value !== field.raw) tree.writeResult(tree.make(field.path), value);
  }

  onRecheck(): void {
    for (const field of this.byField.keys()) this.onRemove(field);
  }

  onRemove(field: FieldNode): void {
    const computation = this.byField.get(field);
    if (!computation) return;
    this.byField.delete(field);
    computation.tracker.close();
    wakeReaders(computation);
  }

  private resultAt(place: Place, asking: Run, key: Key | undefined): ComputedResult {
    const path = pathOf(asking.frame, key);
    const field = this.store.tree.find(path);
    // The rows of a default have no nodes.
    if (!field) return runComputation(place, asking, key);
    let computation = this.byField.get(field);
    if (computation?.place !== place) computation = this.compute(field, place, asking, key);
    if (!computation.result) throw circleError(path);
    return (asking.env as DependencyTracker).track(computation).result!;
  }

  private compute(field: FieldNode, place: Place, asking: Run, key: Key | undefined): Computation {
    const { settings, tree } = this.store;
    const tracker = new DependencyTracker(settings, () => this.onRemove(field));
    const computation: Computation = { place, tracker, readers: this.byField.get(field)?.readers, result: undefined };
    this.byField.get(field)?.tracker.close();
    this.byField.set(field, computation);
    const run = tracker.newRun();
    run.frame = new InputReader(tree, tracker).frameLike(asking.frame!, field.parent!);
    try {
      computation.result = runComputation(place, run, key);
    } finally {
      if (!computation.result) this.onRemove(field);
    }
    return computation;
  }
}
