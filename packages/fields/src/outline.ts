import { isBlank, isData, isEqual } from "@reliant/core/values";
import type { Source } from "@reliant/dom";
import type { FieldState, FormStore } from "@reliant/live";
import { typeAttributes, type TypeAttributes } from "./inputs";
import { ownLabelOf, rowName, signatureOf } from "./names";
import { holdsItsLike } from "./recursion";
import type { ControlKind, FieldOption, Position, Settings } from "./types";

/** A field that one control, or one set of checkboxes, stands for. */
export interface ControlLayout {
  readonly is: "control";
  readonly kind: ControlKind;
  readonly attributes: TypeAttributes;
  readonly options: readonly FieldOption["value"][] | undefined;
  /** The titles that the schema gives the options. */
  readonly titles: FieldState["optionLabels"];
  /** The field may be a group instead. */
  readonly mayOpen: boolean;
}

/** A field with a fixed set of fields inside. */
export interface GroupLayout {
  readonly is: "group";
  readonly names: readonly string[];
  /** In a tuple, the positions' own labels. */
  readonly itemLabels?: readonly (string | undefined)[];
  /** What may be done with a group that is there only where the values have it. */
  readonly action?: "add" | "remove";
}

/** A field whose rows come, go and move. */
export interface ListLayout {
  readonly is: "list";
  readonly keys: readonly string[];
  readonly rowLabel: string | undefined;
  readonly isFull: boolean;
}

/** A field whose entries are named by the person. */
export interface RecordLayout {
  readonly is: "record";
  readonly names: readonly string[];
}

type Layout = ControlLayout | GroupLayout | ListLayout | RecordLayout;

/** All that the markup of an active field depends on. The value is no part of it, so typing renders nothing. */
export interface Outline {
  readonly label: string;
  readonly hint: string | undefined;
  readonly error: string | undefined;
  readonly warning: string | undefined;
  readonly required: boolean;
  /** The field is disabled or read-only, so its buttons may not change it. */
  readonly isLocked: boolean;
  readonly layout: Layout;
}

/** `null` is what a blank gives, and no control can offer a constant that is an object. */
const canBeOffered = (value: unknown): value is FieldOption["value"] => typeof value !== "object";

function controlLayout(kind: ControlKind, field: FieldState): ControlLayout {
  return {
    is: "control",
    kind,
    attributes: typeAttributes(kind, field),
    options: field.options?.filter(canBeOffered),
    titles: field.optionLabels,
    mayOpen: field.format === "mixed",
  };
}

function listLayout(store: FormStore, name: string, list: FieldState): Layout {
  const { value, options, constraints } = list;
  if (options) return controlLayout("choices", list);
  const row = store.getField(rowName(name, 0));
  if (row.kind === "file") return controlLayout("files", row);
  // A union may take one value in place of a list.
  if (!isBlank(value) && !Array.isArray(value)) return controlLayout("unknown", list);
  const keys = Array.isArray(value) && value.length ? store.array(name).keys : [];
  return { is: "list", keys, rowLabel: ownLabelOf(row), isFull: keys.length >= Number(constraints.max) };
}

function groupLayout(store: FormStore, { name, above }: Position, group: FieldState): GroupLayout {
  const names = store.getFieldNames(name);
  const itemLabels = group.format === "tuple" ? names.map((item) => ownLabelOf(store.getField(item))) : undefined;
  const isRecursive = !group.required && !!above && (above.includes(signatureOf(names)) || holdsItsLike(store, name));
  if (!isRecursive && group.format !== "mixed") return { is: "group", names, itemLabels };
  return isData(group.value)
    ? { is: "group", names, itemLabels, action: "remove" }
    : { is: "group", names: [], itemLabels, action: "add" };
}

function layoutOf(store: FormStore, position: Position, field: FieldState): Layout {
  const { kind, format, value } = field;
  if (format === "list") {
    // A union of a list and a group, as a JSON Schema without a `type` is, shows its fields unless it holds rows.
    const hasFields = !Array.isArray(value) && store.getFieldNames(position.name).length > 0;
    return hasFields ? groupLayout(store, position, field) : listLayout(store, position.name, field);
  }
  if (format === "record") return { is: "record", names: store.getFieldNames(position.name) };
  if (format === "group" || format === "tuple" || (format === "mixed" && isData(value)))
    return groupLayout(store, position, field);
  if (format === "mixed" || kind === "array") return controlLayout("unknown", field);
  // The one choice `true` is a box that must be ticked.
  if (isEqual(field.options, [true])) return controlLayout("boolean", field);
  return controlLayout(format === "secret" && kind === "string" ? "password" : kind, field);
}

/** A list that was set or left as a whole has its rows' errors too, which here the rows show. */
function ownError(store: FormStore, name: string, { errors }: FieldState, layout: Layout): string | undefined {
  if (layout.is !== "list" || !errors.length) return errors[0];
  const ofRows = new Set(layout.keys.flatMap((_key, index) => store.getField(rowName(name, index)).errors));
  return errors.find((error) => !ofRows.has(error));
}

function outlineOf({ form: { store }, words }: Settings, position: Position): Outline | undefined {
  const field = store.getField(position.name);
  if (!field.active) return undefined;
  const layout = layoutOf(store, position, field);
  const asksNothing = layout.is === "control" && layout.options?.length === 0;
  if (asksNothing && !field.error) return undefined;
  return {
    label: position.label?.trim() || field.label.trim() || field.name.trim() || words.item,
    error: ownError(store, position.name, field, layout),
    warning: field.warning,
    hint: field.hint,
    required: field.required,
    isLocked: field.disabled || field.readOnly,
    layout,
  };
}

/** A text area in place of a one-line input, which would drop the line breaks. A secret stays masked. */
function withLines(layout: Layout): Layout {
  if (layout.is !== "control" || !["string", "email", "url", "phone", "unknown"].includes(layout.kind)) return layout;
  return { ...layout, attributes: {} };
}

/** Makes `read` give the same object for as long as what it says is the same. */
export function keepingEqual<Value>(read: () => Value): () => Value {
  let last: Value;
  return () => {
    const latest = read();
    if (!isEqual(last, latest)) last = latest;
    return last;
  };
}

/** The outline of one field. An inactive field has none. */
export function outlineSource(settings: Settings, position: Position): Source<Outline | undefined> {
  const { store } = settings.form;
  // A text area stays when its last line break is deleted, or the control would be swapped under the caret.
  let hasHadLines = false;
  const read = (): Outline | undefined => {
    const { value } = store.getField(position.name);
    hasHadLines ||= typeof value === "string" && /[\r\n]/.test(value);
    const outline = outlineOf(settings, position);
    return outline && hasHadLines ? { ...outline, layout: withLines(outline.layout) } : outline;
  };
  return { read: keepingEqual(read), subscribe: (listener) => store.subscribeField(position.name, listener) };
}
