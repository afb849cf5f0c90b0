import type { Issue } from "@reliant/core";
import type { Frame } from "@reliant/core/checks";
import type { FieldState, FormOptions, FormState, FormStore } from "../types";
import type { FieldNode } from "./fieldNode";

/** What is wrong with one field, or still open, while the parts add to it. */
export interface Verdict {
  issues: readonly Issue[];
  /** The field is invalid even if it has no `issues`. */
  isRefused: boolean;
  isPending: boolean;
}

/** A field's snapshot while the parts fill it in. */
export type FieldDraft = { -readonly [Name in keyof FieldState]: FieldState[Name] };

/** Members of the form's snapshot. A costly one is given as a function, which is called when the member is read. */
export type StateMembers = { [Name in keyof FormState]?: FormState[Name] | (() => unknown) };

/** An edit sets a field's value, or adds, removes or moves the rows of a list. */
export type EditKind = "value" | "rows";

/** One feature of a form. It keeps its own state, and the store calls whichever of these members it has. */
export interface FormPart {
  /** What it adds to the public store. */
  readonly methods?: { readonly [Name in keyof FormStore]?: (...args: never[]) => unknown };
  /** Takes the options when the form starts, and again on each render. */
  applyOptions?(options: FormOptions, differs: (option: keyof FormOptions) => boolean): void;

  /** A person is about to edit `field`, perhaps to the `value` that it has already. */
  beforeEdit?(field: FieldNode, kind: EditKind, value?: unknown): void;
  /** A person has changed `field`. It is not checked yet. */
  onEdit?(field: FieldNode, kind: EditKind): void;
  /** A person has left `field`. */
  onBlur?(field: FieldNode): void;
  /** The field's type has checked it. `frame` is the object or list that the check found it in. */
  afterCheck?(field: FieldNode, previousOutput: unknown, frame: Frame | undefined): void;
  /** Adds to the verdict on a field, once all checks of the change are done. */
  judge?(field: FieldNode, verdict: Verdict): void;
  /** A change is complete, and the listeners are about to hear of it. */
  afterChange?(): void;

  /** Everything is being checked again, for a submit or a new locale. */
  onRecheck?(): void;
  /** `field` and all inside it start again. `isWholeForm` tells `reset` from `resetField`. */
  onReset?(field: FieldNode, isWholeForm: boolean): void;
  /** The rows of `list` have been put in a new order, by a person or not. */
  onMove?(list: FieldNode): void;
  /** The field has gone with its row. */
  onRemove?(field: FieldNode): void;

  /** Fills in its members of a field's snapshot. A row that is not there has no `field`. */
  fieldState?(state: FieldDraft, field: FieldNode | undefined, previous: FieldState | undefined): void;
  /** Gives its members of the form's snapshot. Each must be the same value or function until it has changed. */
  formState?(): StateMembers;
}
