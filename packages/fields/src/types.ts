import type { FormWords } from "@reliant/core";
import type { PathsOf } from "@reliant/core/types";
import type { Key } from "@reliant/core/values";
import type { ErrorProps } from "@reliant/dom";
import type { FieldKind, FieldPath, FormStore } from "@reliant/live";

/** The sort of control that a field gets. `choices` and `files` are lists in one control. */
export type ControlKind = Exclude<FieldKind, "array"> | "choices" | "files";

/** A path in which `*` is any row. With a dot in front, it is not taken for a kind. */
type PathPattern<Input> = PathsOf<Input, "*"> | `.${PathsOf<Input, "*">}`;

/** The props of `<Fields>`, but for the form. */
export interface FieldsOptions<Input = unknown, Component = unknown> {
  /** Renders this field or group alone. */
  readonly name?: FieldPath<Input>;
  /** Renders these fields alone, in this order. */
  readonly only?: readonly FieldPath<Input>[];
  /** What draws a control and its label, by kind or by path. A path wins. */
  readonly components?: { readonly [Which in ControlKind | PathPattern<Input>]?: Component };
  /** The labels of a choice's values, by path. They win over the schema's titles. */
  readonly optionLabels?: { readonly [Path in PathPattern<Input>]?: Readonly<Record<string, string>> };
  /** Words in place of the locale's. */
  readonly words?: Partial<FormWords>;
}

/** One value of a choice. */
export interface FieldOption {
  readonly value: string | number | boolean;
  readonly label: string;
}

/** The attributes that suit a field's native control. */
export interface InputProps {
  readonly id: string;
  /** The elements of the error, the warning and any hint. */
  readonly "aria-describedby": string;
  readonly type?: string;
  readonly inputMode?: "decimal" | "email" | "numeric" | "tel" | "url";
  readonly autoComplete?: string;
  readonly min?: number | string;
  readonly max?: number | string;
  readonly step?: number | "any";
  readonly accept?: string;
  readonly multiple?: boolean;
}

/** What a component of `components` is told, besides the field. */
export interface ControlDetails {
  /** The field's label; in a list, with the number of its row. */
  readonly label: string;
  /** The values of a choice, or of a list of choices. Any other field has none. */
  readonly options: readonly FieldOption[];
  readonly inputProps: InputProps;
}

/** All that this package knows of a form: members that `useReliantForm` gives to anybody. */
export interface PublicForm extends FormStore {
  readonly store: FormStore;
  register(path: string, offered?: unknown): object;
  errorProps(path: string): ErrorProps;
  focus(path: string): boolean;
}

/** Entries by path, each with the keys that it stands for. */
export type ByPath<Value> = readonly (readonly [pattern: readonly Key[], value: Value])[];

/** What all the parts of one `<Fields>` share. */
export interface Settings {
  readonly form: PublicForm;
  readonly words: FormWords;
  readonly componentsByKind: Readonly<Record<string, unknown>>;
  readonly componentsByPath: ByPath<unknown>;
  readonly optionLabels: ByPath<unknown>;
}

/** One field as its parent places it. Each member is text, so that a framework can tell that nothing has changed. */
export interface Position {
  readonly name: string;
  /** The label of a row or an entry, which its parent knows better than the schema does. */
  readonly label?: string;
  /** The signatures of the groups above, up to the nearest row. */
  readonly above: string;
}

/** How a framework makes its nodes. Props are spelt as in React. */
export interface Renderer<Node> {
  element(tag: string, props: object, ...children: Child<Node>[]): Node;
  /** A component that follows one field, and calls `renderPart`. */
  part(settings: Settings, position: Position, key?: string): Node;
  /** A component of `components`, given its field. */
  custom(component: unknown, form: PublicForm, name: string, details: ControlDetails): Node;
  optionProps(form: PublicForm, name: string, value: FieldOption["value"]): object;
}

/** A string is always text, never markup. */
export type Child<Node> = Node | readonly Node[] | string | undefined;
