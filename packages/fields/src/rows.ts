import { hasOwn, isObject, joinPath, splitPath } from "@reliant/core/values";
import { button, fieldset, focusSoon, hooksOf, type Part } from "./markup";
import { lastKey, rowName } from "./names";
import type { ListLayout, RecordLayout } from "./outline";

/** Takes the focus from a row that is about to go: to the same button of a neighbour, or else to the one that adds. */
function leaveRow(remove: HTMLElement): void {
  const row = remove.closest("[data-part=row]")!;
  const buttonOf = (other: Element | null): HTMLElement | null | undefined =>
    other?.querySelector<HTMLElement>(":scope > [data-part=actions] > [data-part=remove]");
  const add = row.parentElement!.querySelector<HTMLElement>(":scope > [data-part=add]");
  (buttonOf(row.nextElementSibling) ?? buttonOf(row.previousElementSibling) ?? add)?.focus();
}

interface Row<Node> {
  readonly key: string;
  readonly name: string;
  readonly label: string;
  readonly moves: readonly Node[];
  remove(): void;
}

function renderRow<Node>(part: Part<Node>, { key, name, label, moves, remove }: Row<Node>): Node {
  const { renderer, settings } = part;
  const removeButton = button(part, "remove", label, (pressed) => {
    leaveRow(pressed);
    remove();
  });
  return renderer.element(
    "div",
    { key, "data-part": "row" },
    renderer.part(settings, { name, label, above: "" }),
    renderer.element("div", { "data-part": "actions" }, ...moves, removeButton),
  );
}

/** A list, whose rows can be added, moved and removed. */
export function renderList<Node>(part: Part<Node>, { keys, rowLabel, isFull }: ListLayout): Node {
  const { form, name } = part;
  const rows = keys.map((key, index) => {
    const label = `${rowLabel ?? part.label} ${index + 1}`;
    const moveTo = (to: number): (() => void) | undefined =>
      to in keys ? () => form.array(name).move(index, to) : undefined;
    const moves = [
      button(part, "moveUp", label, moveTo(index - 1)),
      button(part, "moveDown", label, moveTo(index + 1)),
    ];
    const remove = (): void => form.array(name).remove(index);
    return renderRow(part, { key, name: rowName(name, index), label, moves, remove });
  });
  const append = (): void => {
    form.array(name).append();
    focusSoon(part, rowName(name, keys.length));
  };
  const add = button(part, "add", rowLabel ?? part.label, isFull ? undefined : append);
  return fieldset(part, hooksOf(part, "list"), rows, add);
}

/** A record, whose entries are added by name. */
export function renderRecord<Node>(part: Part<Node>, { names }: RecordLayout): Node {
  const { renderer, form, words } = part;
  const entries = (): object => [form.getField(part.name).value].find(isObject) ?? {};
  const rows = names.map((name) => {
    const key = lastKey(name);
    const remove = (): void =>
      form.setValue(part.name, Object.fromEntries(Object.entries(entries()).filter(([other]) => other !== key)));
    return renderRow(part, { key, name, label: key, moves: [], remove });
  });

  function addFrom(input: HTMLInputElement): void {
    const key = input.value.trim();
    if (!key) return input.focus();
    input.value = "";
    const name = joinPath([...splitPath(part.name), key]);
    // An entry that is `undefined` is not there.
    if (!hasOwn(entries(), key)) form.setValue(name, "");
    focusSoon(part, name);
  }
  function onKeyDown(event: KeyboardEvent & { nativeEvent?: KeyboardEvent }): void {
    if (event.key !== "Enter" || (event.nativeEvent ?? event).isComposing) return;
    event.preventDefault();
    addFrom(event.currentTarget as HTMLInputElement);
  }
  const input = renderer.element("input", {
    type: "text",
    autoComplete: "off",
    disabled: part.isLocked || undefined,
    onKeyDown,
  });
  const newEntry = renderer.element("label", { "data-part": "newEntry" }, words.newEntry, input);
  const add = button(part, "add", part.label, (pressed) =>
    addFrom(pressed.previousElementSibling!.querySelector("input")!),
  );
  return fieldset(part, hooksOf(part, "record"), rows, newEntry, add);
}
