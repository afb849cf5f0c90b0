import { listOf, type ValueType } from "@reliant/live";
import { byDocumentOrder } from "../elements";
import { box, isFlag } from "./box";
import { isBox, isCustom, type Control, type ControlKind } from "./control";
import { custom } from "./custom";
import { file } from "./file";
import { select } from "./select";
import { text } from "./text";

/** The reader and writer of a control. It is asked for each time, as a control may change its type. */
export function kindOf(control: Control): ControlKind {
  if (isBox(control)) return box;
  if (isCustom(control)) return custom;
  if (control.localName === "select") return select;
  return control.type === "file" ? file : text;
}

function valuesOf(control: Control, type: ValueType): unknown[] {
  const kind = kindOf(control);
  return kind.read?.(control, type) ?? kind.shown(control);
}

/** A field's value as `source` has it. Radios answer together, and so do the controls of a list. */
export function readField(source: Control, controls: readonly Control[], type: ValueType, before: unknown): unknown {
  if (!type.isList) {
    const answering = isBox(source) && !isFlag(source, type) ? [source, ...controls.filter(isBox)] : [source];
    return answering.flatMap((control) => valuesOf(control, type))[0];
  }
  const shown = [...controls].sort(byDocumentOrder).flatMap((control) => valuesOf(control, type).flatMap(listOf));
  if (!controls.every(isBox)) return shown;
  // A box that is filtered out of the page has not been unticked.
  const offered = controls.map(({ value }) => value);
  const unseen = listOf(before).filter((row) => !type.includes(offered, row));
  return [...shown, ...unseen];
}

/** Has one of a field's controls show its value, and says whether it could. Text controls share out a list's rows. */
export function writeControl(control: Control, value: unknown, getControls: () => Control[], type: ValueType): boolean {
  const kind = kindOf(control);
  if (!type.isList || kind !== text) return kind.write(control, value, type);
  const row = listOf(value)[getControls().sort(byDocumentOrder).indexOf(control)];
  kind.write(control, row, type);
  return true;
}
