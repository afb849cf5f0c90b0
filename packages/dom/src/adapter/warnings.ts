import { elementOf } from "../form/focus";
import type { ConnectedForm } from "../form/connectForm";

// `register` may stand on something whose value cannot be read from a native control.

/** What a kit draws in place of a native control. A combobox shows a label, even where it is an input. */
const widgets =
  ":is([role=checkbox], [role=switch], [role=radio], [role=slider], [role=listbox]):not(input, select), " +
  "[role=combobox]:not(select), [aria-pressed][value]";

const operables = "button, input, [contenteditable], [tabindex]";

const holds = (root: Element, selector: string): boolean => root.matches(selector) || !!root.querySelector(selector);

interface Refs {
  /** The fields that `register` was asked for, and whose ref has never been attached. */
  readonly expected: Set<string>;
  readonly accountedFor: Set<string>;
  hasNamelessEdit: boolean;
}

const refsByForm = new WeakMap<ConnectedForm, Refs>();
const toldMounts = new WeakSet<object>();

function refsOf(form: ConnectedForm): Refs {
  if (!refsByForm.has(form))
    refsByForm.set(form, { expected: new Set(), accountedFor: new Set(), hasNamelessEdit: false });
  return refsByForm.get(form)!;
}

/** The component under `register` has shown that it has no native control. */
function warnOfUnreadableControl(name: string): void {
  console.warn(
    `Reliant cannot tell what "${name}" shows: register("${name}") is on a component that keeps its own value, or ` +
      `that does not pass its ref to a native control. Use control("${name}") in its place.`,
  );
}

function warnOnce(mount: object, name: string): void {
  if (!toldMounts.has(mount)) warnOfUnreadableControl(name);
  toldMounts.add(mount);
}

/** Warns, once for each `mount`, if it was given a kit's handle in place of an element. */
export function warnOfHandles(mount: object, name: string, findTargets: () => readonly unknown[]): void {
  if (findTargets().some((target) => elementOf(target) !== target)) warnOnce(mount, name);
}

/** Warns, once for each `mount`, if one of its wrappers holds what a kit draws in place of a control. */
export function warnOfWidgets(mount: object, name: string, wrappers: readonly Element[]): void {
  if (wrappers.some((wrapper) => holds(wrapper, widgets))) warnOnce(mount, name);
}

/** Warns, once for each `mount`, if it has no control and yet something that a person can operate. */
export function warnOfOperables(mount: object, name: string, findRoots: () => Element[]): void {
  if (findRoots().some((root) => holds(root, operables))) warnOnce(mount, name);
}

/** Notes that `register` was asked for a field. */
export function expectRef(form: ConnectedForm, name: string): void {
  const { expected, accountedFor } = refsOf(form);
  if (!accountedFor.has(name)) expected.add(name);
}

/** Notes that a field's ref was attached, or that its loss was told. */
export function accountForRef(form: ConnectedForm, name: string): void {
  const { expected, accountedFor } = refsOf(form);
  accountedFor.add(name);
  expected.delete(name);
}

function warnOfDroppedRef(form: ConnectedForm, name: string): void {
  accountForRef(form, name);
  warnOfUnreadableControl(name);
}

/** A control that keeps its own value was edited, which is a mistake if it was meant for a field. */
export function warnOfFreeEdit(form: ConnectedForm, name: string): void {
  const refs = refsOf(form);
  refs.hasNamelessEdit ||= !name;
  if (refs.expected.has(name)) warnOfDroppedRef(form, name);
}

/** Warns of each registered field whose component has dropped the ref. Without a name to go by, only `atSubmit`. */
export function warnOfDroppedRefs(form: ConnectedForm, atSubmit: boolean): void {
  const { expected, hasNamelessEdit } = refsOf(form);
  if (!expected.size) return;
  const named = form.forms.with().flatMap((element) => [...element.querySelectorAll("[name]")]);
  const names = new Set(named.map((element) => element.getAttribute("name")));
  for (const name of expected) {
    const isOnPage = names.has(name) || (atSubmit && hasNamelessEdit);
    if (isOnPage && !form.targets.isAnchored(name)) warnOfDroppedRef(form, name);
  }
}
