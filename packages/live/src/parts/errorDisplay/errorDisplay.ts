import { SchemaError, type Issue, type Translate } from "@reliant/core";
import { choicesOf, opens, type Node } from "@reliant/core/tree";
import { isEqual, splitPath } from "@reliant/core/values";
import { familyOf } from "../../schema/family";
import { none, type FieldNode } from "../../store/fieldNode";
import { History } from "../../store/history";
import type { EditKind, FieldDraft, FormPart, StateMembers } from "../../store/part";
import type { Path, Store } from "../../store/store";
import type { FieldState, FormOptions, ValidationMode } from "../../types";

const modes = ["onTouched", "onChange", "onBlur", "onSubmit"];

const choiceNodes = new WeakMap<Node, boolean>();

/** Each row of a list asks this, and a choice may have thousands of members. */
const isChoice = (node: Node): boolean => choiceNodes.get(node) ?? choiceNodes.set(node, !!choicesOf(node)).get(node)!;

/** What a person has done with a field, as far as that decides whether its errors show. */
interface Use {
  /** The field has been left. */
  touched?: boolean;
  /** The field was left, and has not been edited without an error since. */
  blurred?: boolean;
  /** A submit or `validate` has shown its errors. */
  revealed?: boolean;
  /** It was set or left as a whole, and not row by row or field by field. */
  isWhole?: boolean;
  wasLeftWhole?: boolean;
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
  /** The groups that a page has bound as one control, and with `false` those that have controls inside. */
  private readonly boundGroups = new Map<string, boolean>();
  private translate: Translate | undefined = undefined;
  private mode: ValidationMode = "onTouched";

  readonly methods = { blur: (path: Path): void => this.blur(path) };

  /** What `serverIssuesOf` gives shows in every mode. */
  constructor(
    private readonly store: Store,
    private readonly serverIssuesOf: (field: FieldNode) => readonly Issue[],
  ) {}

  applyOptions({ mode, translate }: FormOptions, differs: (option: "mode") => boolean): void {
    if (differs("mode")) this.setMode(mode);
    const mayDiffer = translate ?? this.translate;
    this.translate = translate;
    if (!mayDiffer) return;
    // The function may speak another language than before, even if it is the same function.
    const { tree, snapshots } = this.store;
    for (const name of this.messages.keys()) {
      const field = tree.find(splitPath(name));
      const known = snapshots.peek(name)?.errors ?? [this.messages.get(name)];
      if (field && this.shown(field).some(({ message }, at) => at < known.length && message !== known[at]))
        tree.noteChanged(field);
    }
  }

  /** An issue with the message that the option `translate` gives it. */
  readonly translated = (issue: Issue): Issue => {
    const message = this.translate?.(issue);
    if (!message || typeof message !== "string") return issue;
    // An issue's `cause` is not enumerable, so spreading would lose it.
    return Object.assign(Object.defineProperties({}, Object.getOwnPropertyDescriptors(issue)) as Issue, { message });
  };

  /** What the checks and rules say about a field itself, shown or not. */
  issuesOf(field: FieldNode): Issue[] {
    return this.translate ? field.issues.map(this.translated) : field.issues;
  }

  /** Notes that a page has a control for `field`. */
  noteControl(field: FieldNode): void {
    const { boundGroups, store } = this;
    const set = (group: FieldNode, isOneControl: boolean): void => {
      if (boundGroups.get(group.name) === false || boundGroups.get(group.name) === isOneControl) return;
      const hasErrors = group.counts.invalid && (isOneControl || this.isOneControl(group));
      boundGroups.set(group.name, isOneControl);
      if (hasErrors) store.change(() => group.each(store.tree.noteChanged));
    };
    if (field.variants.opens) set(field, true);
    field.parent?.upward((group) => set(group, false));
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
    this.eachToMark(top, (field) => {
      if (field.active || field.issues.length) this.mark(field, "revealed");
    });
  }

  isWhole(field: FieldNode): boolean {
    return !!this.uses.get(field)?.isWhole;
  }

  /** Whether a list or a group is one control, such as a picker, so that what is inside has nowhere to show errors. */
  isOneControl(field: FieldNode): boolean {
    const { inner, parent } = field;
    if (!inner) return false;
    const row = inner.node.kind === "array" ? inner.children[0]! : undefined;
    if (row && !opens(row.node)) return this.isWhole(field) || familyOf(row) === "file" || isChoice(row.node);
    return !!parent && (this.boundGroups.get(field.name) ?? (!row && !!this.uses.get(field)?.wasLeftWhole));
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

  onEdit(field: FieldNode, kind: EditKind): void {
    (kind === "rows" ? field.parent : field)?.upward((edited) => {
      const isBlurred = this.uses.get(edited)?.blurred;
      if (isBlurred && !edited.issues.length && !edited.counts.invalid) this.mark(edited, "blurred", false);
    });
    if (kind === "value" && (field.variants.opens || field.children)) this.mark(field, "isWhole");
  }

  onReset(top: FieldNode): void {
    top.each((field) => this.uses.delete(field));
  }

  afterChange(): void {
    const { tree } = this.store;
    for (const [name, field] of tree.changed) {
      field?.parent?.upward((around) => this.isOneControl(around) && tree.noteChanged(around));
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
      this.eachToMark(field, (inside) => {
        this.leave(inside);
        for (const part of this.store.parts) part.onBlur?.(inside);
      });
      field.upward((around) => this.leave(around));
      this.mark(field, "isWhole");
      this.mark(field, "wasLeftWhole");
    });
  }

  /**
   * Visits `top` and the fields inside it, whether anybody has read them or not. A blank group of a recursive type has
   * no end, and a record no fixed keys, so there it keeps to the fields that have values or issues.
   */
  private eachToMark(top: FieldNode, visit: (field: FieldNode) => void): void {
    const { tree, checker } = this.store;
    const { absent, inner, variants } = top;
    visit(top);
    if (absent && variants.declared.some(({ node }) => node.kind === "lazy")) return;
    if (absent && inner?.node.kind === "object") {
      tree.addDeclared(top, inner);
      checker.settle();
    }
    top.children?.forEach((child) => (child.isNoEntry && !child.issues.length) || this.eachToMark(child, visit));
  }

  /** What is inside one control shows its errors when that control does. */
  private noteChanged(field: FieldNode): void {
    const { noteChanged } = this.store.tree;
    noteChanged(field);
    if (field.counts.invalid && this.isOneControl(field)) field.children?.forEach(noteChanged);
  }

  private showsOwn(field: FieldNode): boolean {
    const { mode } = this;
    const use = this.uses.get(field);
    if (use?.revealed || (mode === "onChange" && field.edited)) return true;
    return !!(mode === "onTouched" ? use?.touched : mode === "onBlur" && use?.blurred);
  }

  private shownOwn(field: FieldNode): Issue[] {
    const fromServer = this.serverIssuesOf(field);
    const issues = this.shows(field) ? this.issuesOf(field) : [];
    if (fromServer === none) return issues;
    return [...fromServer, ...issues.filter((issue) => fromServer.every(({ message }) => message !== issue.message))];
  }

  private shown(field: FieldNode): Issue[] {
    return this.isOneControl(field) ? this.shownUnder(field) : this.shownOwn(field);
  }
}
