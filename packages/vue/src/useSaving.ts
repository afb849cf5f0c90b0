import {
  autosaveLifecycle,
  draftLifecycle,
  undoLifecycle,
  type FormSource,
  type Lifecycle,
  type MembersOf,
} from "@reliant/dom";
import type { Autosave, AutosaveOptions, Draft, DraftOptions, UndoHistory, UndoOptions } from "@reliant/live";
import {
  computed,
  getCurrentInstance,
  onMounted,
  onScopeDispose,
  toValue,
  watch,
  type ComputedRef,
  type MaybeRefOrGetter,
} from "vue";
import { useSource } from "./useSource";

/** Each part of the state as a ref, and the actions as they are. */
type Refs<Members> = {
  readonly [Name in keyof Members]: Members[Name] extends (...args: never[]) => unknown
    ? Members[Name]
    : ComputedRef<Members[Name]>;
};

/** Starts once the component is in a browser and hydrated, or at once outside a component, and again for another key. */
function useLifecycle<Members extends object>(lifecycle: Lifecycle<Members>, getKey?: () => unknown): Refs<Members> {
  const current = useSource(() => lifecycle);
  let stop: (() => void) | undefined;
  function start(): void {
    stop?.();
    stop = lifecycle.mount();
  }
  if (getCurrentInstance()) onMounted(start);
  else start();
  if (getKey) watch(getKey, () => stop && start());
  onScopeDispose(() => stop?.(), true);
  const members = Object.entries(current.value).map(([name, member]) => [
    name,
    typeof member === "function" ? member : computed(() => current.value[name as keyof Members]),
  ]);
  return Object.fromEntries(members);
}

/**
 * `autosave` for as long as the scope lives. What is still unsaved when it ends is saved then.
 * @example const { status } = useAutosave(form, saveProfile, { debounce: 500 });
 */
export function useAutosave<Output, Input>(
  form: FormSource<Output, Input>,
  save: (data: Output) => unknown,
  options?: AutosaveOptions,
): Refs<MembersOf<Autosave>> {
  return useLifecycle(autosaveLifecycle(form, save, () => options));
}

/**
 * `keepDraft` for as long as the scope lives. The draft comes back after hydration.
 * @example const { restored, discard } = useDraft(form, { key: `order-${user.id}` });
 */
export function useDraft<Output, Input>(
  form: FormSource<Output, Input>,
  options: MaybeRefOrGetter<DraftOptions>,
): Refs<MembersOf<Draft>> {
  const draft = draftLifecycle(form, () => toValue(options));
  return useLifecycle(draft, () => toValue(options)?.key);
}

/**
 * `undoHistory` for as long as the component is mounted.
 * @example const { undo, redo, canUndo, canRedo } = useUndoHistory(form);
 */
export function useUndoHistory<Output, Input>(
  form: FormSource<Output, Input>,
  options?: UndoOptions,
): Refs<MembersOf<UndoHistory>> {
  return useLifecycle(undoLifecycle(form, () => options));
}
