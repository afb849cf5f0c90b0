import { listOf } from "@reliant/live";
import type { Control, ControlKind } from "./control";

const asSelect = (control: Element): HTMLSelectElement => control as HTMLSelectElement;
const optionsOf = (control: Element): HTMLOptionElement[] => [...asSelect(control).options];

/** The options that the markup picks. A drop-down that is told nothing picks the first that it can. */
function pickedByMarkup(control: Control): HTMLOptionElement[] {
  const options = optionsOf(control);
  const marked = options.filter((option) => option.defaultSelected);
  if (marked.length || control.multiple || control.size > 1) return marked;
  return options.filter((option) => !option.disabled).slice(0, 1);
}

function pick(control: Control, picked: HTMLOptionElement[]): void {
  const isPicked = new Set(picked);
  if (!control.multiple) asSelect(control).selectedIndex = picked[0]?.index ?? -1;
  else for (const option of optionsOf(control)) option.selected = isPicked.has(option);
}

/** A `<select>`. */
export const select: ControlKind = {
  shown: (control) => optionsOf(control).flatMap((option) => (option.selected && !option.disabled ? option.value : [])),
  write(control, value, type) {
    const options = optionsOf(control);
    const rows = listOf(value);
    const chosen = options.filter((option) => type.includes(value, option.value));
    const blanks = options.filter((option) => !option.value || (option.disabled && !option.index));
    pick(control, chosen.length || control.multiple ? chosen : blanks);
    const shown = chosen.map((option) => option.value);
    return rows.every((row) => type.includes(shown, row));
  },
  markup: (control) => pickedByMarkup(control).map((option) => option.value),
  differsFromMarkup(control) {
    const picked = pickedByMarkup(control);
    return optionsOf(control).some((option) => option.selected !== picked.includes(option));
  },
  reset: (control) => pick(control, pickedByMarkup(control)),
};

/** Has a drop-down that shows nothing show its first option, as it does before any script runs. */
export function showFirstOption(control: Control): void {
  const dropDown = asSelect(control);
  if (dropDown.selectedIndex < 0 && dropDown.size < 2) dropDown.selectedIndex = 0;
}
