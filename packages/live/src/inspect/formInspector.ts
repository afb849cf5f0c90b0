import { printType } from "@reliant/core/tree";
import { joinPath } from "@reliant/core/values";
import { formBehind } from "../createForm";
import type { Form } from "../form";
import type { FieldNode } from "../store/fieldNode";
import type { FormPart } from "../store/part";
import { keysOfName } from "../wire/fieldNames";
import { ConditionReader } from "./conditions";
import { EditLog } from "./editLog";
import { Masking } from "./masking";
import { obstaclesOf } from "./obstacles";
import type { EditReport, FieldReport, FieldSummary, Obstacle } from "./reports";
import { knownRequiredness } from "./requiredness";

/** Answers questions about a form from what its checks have left behind. It writes nothing, and runs no rule. */
export class FormInspector {
  private readonly form: Form;
  private readonly masking: Masking;
  private readonly editLog: EditLog;
  private readonly conditionReader: ConditionReader;
  private readonly ownParts: FormPart[];
  private fieldsByName = new Map<string, FieldNode>();

  /** `onChange` is called in the middle of each change, so it should only plan a later `lookAtFields`. */
  constructor(source: object, onChange: () => void) {
    const { store } = (this.form = formBehind(source));
    this.masking = new Masking(this.form);
    this.editLog = new EditLog(this.form);
    this.conditionReader = new ConditionReader(this.masking, () => store.settings.context.value);
    this.ownParts = [this.editLog, this.masking, { afterChange: onChange }];
    for (const part of this.ownParts) store.use(part);
  }

  get lastEdit(): EditReport | undefined {
    return this.editLog.lastEdit;
  }

  /** Gives the names of all fields and groups. Call it after a change, before asking about any of them. */
  lookAtFields(): string[] {
    this.masking.findSecrets();
    this.fieldsByName = new Map();
    this.form.store.root.each((field) => {
      if (field.parent && !field.isNoEntry) this.fieldsByName.set(field.name, field);
    });
    return [...this.fieldsByName.keys()];
  }

  listObstacles(): Obstacle[] {
    return obstaclesOf(this.form, this.masking);
  }

  summarizeField(name: string): FieldSummary {
    const { store, display, serverErrors, record } = this.form;
    const field = this.fieldsByName.get(name)!;
    const [issue] = [...serverErrors.issuesOf(field), ...display.issuesOf(field)];
    return {
      name,
      value: field.value === undefined ? "" : this.masking.printFor(field, field.value),
      active: field.active,
      required: knownRequiredness(store.tree, field),
      dirty: field.counts.dirty > 0,
      validating: field.counts.pending > 0,
      hasConflict: field.active && !!record.conflicts.get(field),
      error: issue && this.masking.printMessage(issue.message),
    };
  }

  explainField(name: string): FieldReport {
    const { record } = this.form;
    const field = this.fieldsByName.get(name)!;
    const print = (value: unknown): string => this.masking.printFor(field, value);
    const conflict = record.conflicts.get(field);
    const output = field.inner ? field.value : field.output;
    const node = field.active ? field.branch?.node : undefined;
    return {
      // A default may be a secret, and is no part of why a field is required.
      type: node && printType({ ...node, default: undefined }),
      conditions: this.conditionReader.conditionsFor(field),
      typedValue: print(field.value),
      parsed: typeof output === "symbol" ? undefined : print(output),
      initialValue: print(field.initial),
      conflict: conflict && { base: print(conflict.base), theirs: print(conflict.theirs) },
    };
  }

  /** The elements of the bound controls. A store that no page shows has no answer. */
  boundElements(): Element[] | undefined {
    const { page } = this.form;
    return page?.names().flatMap((name) => page.elementsOf(name));
  }

  /** The field that the name of a control spells, if the schema has it. */
  fieldSpelt(controlName: string): string | undefined {
    const keys = keysOfName(this.form.store.root.variants, controlName);
    return keys?.length ? joinPath(keys) : undefined;
  }

  maskField(name: string): void {
    this.masking.maskField(name);
  }

  /** The active fields that a person cannot fill. `alsoControlled` names those whose controls are wired by hand. */
  fieldsWithoutControl(alsoControlled: readonly string[]): string[] {
    const controlled = new Set([...(this.form.page?.names() ?? []), ...alsoControlled]);
    const isCovered = (field: FieldNode | undefined): boolean =>
      !!field && (controlled.has(field.name) || !!field.place?.isComputed || isCovered(field.parent));
    return [...this.fieldsByName.values()]
      .filter((field) => field.active && !field.variants.opens && !isCovered(field))
      .map(({ name }) => name);
  }

  stop(): void {
    const { parts } = this.form.store;
    for (const part of this.ownParts.splice(0)) parts.splice(parts.indexOf(part), 1);
    this.masking.stop();
  }
}
