import { SchemaError, type Issue } from "@reliant/core";
import { choicesOf, opens } from "@reliant/core/tree";
import { isEqual } from "@reliant/core/values";
import { familyOf } from "../../schema/family";
import { none, type FieldNode } from "../../store/fieldNode";
import { History } from "../../store/history";
import type { FieldDraft, FormPart, StateMembers } from "../../store/part";
import type { Path, Store } from "../../store/store";
import type { FieldState, FormOptions, ValidationMode } from "../../types";

const modes = ["onTouched", "onChange", "onBlur", "onSubmit"];

/** What a person has done with a field, as far as that decides whether its errors show. */
interface Use {
  /** The field has been left. */
  touched?: boolean;
  /** The field was left, and has not been edited without an error since. */
  blurred?: boolean;
  /** A submit or `validate` has shown its errors. */
  revealed?: boolean;
  /** It was set or left as a whole, so it is one control. */
  isWhole?: boolean;
}

/** The issues that `issuesOf` gives for a field and for all inside it, the innermost first. */
export function issuesUnder(top: FieldNode, issuesOf: (field: FieldNode) => readonly Issue[]): Issue[] {
  const issues: Issue[] = [];
  const collect = (field: FieldNode): void => {
    field.children?.forEach(collect);
    issues.push(...issuesOf(field));
  };
  collect(top);
  return issues;
}

/** Decides which errors show. Whether a field is valid never depends on this. */
export class ErrorDisplay implements FormPart {
  /** The first shown message of each field. The form's own is under `""`. */
  readonly messages = new Map<string, string>();
  private readonly errors = new History(() => Object.fromEntries([...this.messages].filter(([name]) => name)));
  private readonly uses = new WeakMap<FieldNode, Use>();
  private mode: ValidationMode = "onTouched";

  readonly methods = { blur: (path: Path): void => this.blur(path) };

  /** What `serverIssuesOf` gives shows in every mode. */
  constructor(
    private readonly store: Store,
    private readonly serverIssuesOf: (field: FieldNode) => readonly Issue[],
  ) {}

  applyOptions({ mode }: FormOptions, differs: (option: "mode") => boolean): void {
    if (differs("mode")) this.setMode(mode);
  }

  setMode(mode: ValidationMode = "onTouched"): void {
    if (!modes.includes(mode)) throw new SchemaError(`The mode "${mode}" is not one of ${modes.join(", ")}`);
    if (mode === this.mode) return;
    const { store } = this;
    store.change(() => {
      this.mode = mode;
      store.root.each(store.tree.noteChanged);
    });
  }

  mark(field: FieldNode, flag: keyof Use, value = true): void {
    const use = this.uses.get(field) ?? {};
    if (!!use[flag] === value) return;
    use[flag] = value;
    this.uses.set(field, use);
    this.noteChanged(field);
  }

  /** Notes that the person has left `field`. */
  leave(field: FieldNode): void {
    this.mark(field, "touched");
    this.mark(field, "blurred");
  }

  /** Shows the errors in `top` from now on. A field that appears later starts without one, as on a fresh form. */
  reveal(top: FieldNode): void {
    this.store.checker.settle();
    top.each((field) => {
      if (field.active || field.issues.length) this.mark(field, "revealed");
    });
  }

  isWhole(field: FieldNode): boolean {
    return !!this.uses.get(field)?.isWhole;
  }

  /** Whether a list is one control, as a group of checkboxes is, so that its rows have nowhere to show their errors. */
  isOneControl(field: FieldNode): boolean {
    const row = field.inner?.node.kind === "array" ? field.inner.children[0] : undefined;
    return !!row && !opens(row.node) && (this.isWhole(field) || familyOf(row) === "file" || !!choicesOf(row.node));
  }

  /** Whether the errors and the warning of a field show, if it has any. */
  shows(field: FieldNode): boolean {
    const { parent } = field;
    return this.showsOwn(field) || (!!parent && this.isOneControl(parent) && this.showsOwn(parent));
  }

  /** The issues that show anywhere in `top`. */
  shownUnder(top: FieldNode): Issue[] {
    return issuesUnder(top, (field) => this.shownOwn(field));
  }

  onEdit(field: FieldNode, what: "value" | "rows"): void {
    (what === "rows" ? field.parent : field)?.upward((edited) => {
      const isBlurred = this.uses.get(edited)?.blurred;
      if (isBlurred && !edited.issues.length && !edited.counts.invalid) this.mark(edited, "blurred", false);
    });
    if (what === "value" && (field.variants.opens || field.children)) this.mark(field, "isWhole");
  }

  onReset(top: FieldNode): void {
    top.each((field) => this.uses.delete(field));
  }

  afterChange(): void {
    const { tree } = this.store;
    for (const [name, field] of tree.changed) {
      if (field?.parent && this.isOneControl(field.parent)) tree.noteChanged(field.parent);
      if (field && this.mode === "onChange" && this.isOneControl(field)) this.noteChanged(field);
      const message = field && this.shown(field)[0]?.message;
      const before = this.messages.get(name);
      if (message === before) continue;
      if (name) this.errors.willChange([name], before);
      if (message === undefined) this.messages.delete(name);
      else this.messages.set(name, message);
    }
  }

  fieldState(state: FieldDraft, field: FieldNode | undefined, previous: FieldState | undefined): void {
    const issues = field ? this.shown(field) : [];
    const same = previous && isEqual(previous.issues, issues) ? previous : undefined;
    state.error = issues[0]?.message;
    state.errors = same?.errors ?? issues.map(({ message }) => message);
    state.issues = same?.issues ?? issues;
    state.touched = !!field && !!this.uses.get(field)?.touched;
  }

  formState(): StateMembers {
    return { errors: this.errors.reader, formError: this.messages.get("") };
  }

  private blur(path: Path): void {
    this.store.change(() => {
      const field = this.store.find(path);
      if (!field) return;
      field.each((inside) => this.leave(inside));
      field.upward((around) => this.leave(around));
      this.mark(field, "isWhole");
    });
  }

  /** The rows of a list that is one control show their errors when the list does. */
  private noteChanged(field: FieldNode): void {
    const { noteChanged } = this.store.tree;
    noteChanged(field);
    if (field.inner?.node.kind === "array" && field.counts.invalid) field.children?.forEach(noteChanged);
  }

  private showsOwn(field: FieldNode): boolean {
    const { mode } = this;
    const use = this.uses.get(field);
    if (use?.revealed || (mode === "onChange" && field.edited)) return true;
    return !!(mode === "onTouched" ? use?.touched : mode === "onBlur" && use?.blurred);
  }

  private shownOwn(field: FieldNode): Issue[] {
    const fromServer = this.serverIssuesOf(field);
    const issues = this.shows(field) ? field.issues : [];
    if (fromServer === none) return issues;
    return [...fromServer, ...issues.filter((issue) => fromServer.every(({ message }) => message !== issue.message))];
  }

  private shown(field: FieldNode): Issue[] {
    return this.isOneControl(field) ? this.shownUnder(field) : this.shownOwn(field);
  }
}
