import { isAsyncRule } from "@reliant/core/checks";
import type { Form } from "../form";
import { Computed } from "../parts/computed/computed";
import type { FieldNode } from "../store/fieldNode";
import type { FormPart } from "../store/part";
import type { EditReport } from "./reports";

const namesOf = (fields: Iterable<FieldNode>): string[] => Array.from(fields, ({ name }) => name);

/** Notes what the last edit made a form do. */
export class EditLog implements FormPart {
  lastEdit: EditReport | undefined = undefined;
  private startTime: number | undefined = undefined;
  private readonly editedFields = new Set<FieldNode>();
  private lastChecked = new Set<FieldNode>();
  /** Each run of a rule or a computed field has a tracker of its own, so a new tracker is a new run. */
  private readonly knownRuns = new WeakSet<object>();
  private readonly computedPart: Computed | undefined;

  constructor(private readonly form: Form) {
    this.computedPart = form.store.parts.find((part): part is Computed => part instanceof Computed);
    form.store.root.each((field) => {
      this.takeRuleRuns(field);
      this.takeComputation(field);
    });
  }

  beforeEdit(): void {
    this.startTime ??= performance.now();
  }

  onEdit(field: FieldNode): void {
    this.editedFields.add(field);
  }

  afterChange(): void {
    const endTime = performance.now();
    const checked = [...this.form.store.checker.checked].filter(({ removed }) => !removed);
    const ruleRuns = checked.flatMap((field) => this.takeRuleRuns(field));
    const computed = checked.filter((field) => this.takeComputation(field));
    if (this.editedFields.size) {
      this.lastChecked = new Set(checked);
      this.lastEdit = {
        edited: namesOf(this.editedFields),
        checked: namesOf(checked),
        rulesRun: ruleRuns.map(({ field }) => field.name),
        computedRun: namesOf(computed),
        duration: endTime - (this.startTime ?? endTime),
      };
    } else if (this.lastEdit) {
      // A debounced rule starts in a change of its own.
      const late = ruleRuns.filter(({ field, wasDebounced }) => wasDebounced && this.lastChecked.has(field));
      const rulesRun = [...this.lastEdit.rulesRun, ...late.map(({ field }) => field.name)];
      this.lastEdit = { ...this.lastEdit, rulesRun };
    }
    this.startTime = undefined;
    this.editedFields.clear();
  }

  private takeRuleRuns(field: FieldNode): { field: FieldNode; wasDebounced: boolean }[] {
    const checks = this.form.rules.byField.get(field)?.checks ?? [];
    return checks
      .filter(({ tracker }) => this.takeRun(tracker))
      .map(({ rule }) => ({ field, wasDebounced: isAsyncRule(rule) && !!rule.debounce }));
  }

  private takeComputation(field: FieldNode): boolean {
    return this.takeRun(this.computedPart?.byField.get(field)?.tracker);
  }

  /** Says whether a run is new, which it is only once. */
  private takeRun(tracker: object | undefined): boolean {
    if (!tracker || this.knownRuns.has(tracker)) return false;
    this.knownRuns.add(tracker);
    return true;
  }
}
