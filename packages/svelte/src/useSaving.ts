import {
  autosaveLifecycle,
  draftLifecycle,
  undoLifecycle,
  type FormSource,
  type Lifecycle,
  type MembersOf,
} from "@reliant/dom";
import type { Autosave, AutosaveOptions, Draft, DraftOptions, UndoHistory, UndoOptions } from "@reliant/live";
import { onDestroy, onMount } from "svelte";
import { followParts, toValue, watch, withGetters, type MaybeGetter } from "./follow";

/** Starts once the component is in a browser and hydrated, and again for another key. */
function useLifecycle<Members extends object>(lifecycle: Lifecycle<Members>, getKey?: () => unknown): Members {
  let stop: (() => void) | undefined;
  function start(): void {
    stop?.();
    stop = lifecycle.mount();
  }
  onMount(start);
  onDestroy(() => stop?.());
  if (getKey) onDestroy(watch(getKey, () => stop && start()));
  const parts = Object.keys(lifecycle.read()) as (keyof Members & string)[];
  return withGetters({} as Members, parts, followParts(lifecycle));
}

/**
 * `autosave` for as long as the component is mounted. What is still unsaved when it is destroyed is saved then.
 * @example const saving = useAutosave(form, saveProfile, { debounce: 500 }); // {saving.status}
 */
export function useAutosave<Output, Input>(
  form: FormSource<Output, Input>,
  save: (data: Output) => unknown,
  options?: AutosaveOptions,
): MembersOf<Autosave> {
  return useLifecycle(autosaveLifecycle(form, save, () => options));
}

/**
 * `keepDraft` for as long as the component is mounted. The draft comes back after hydration.
 * @example const draft = useDraft(form, { key: `order-${user.id}` }); // {#if draft.restored}
 */
export function useDraft<Output, Input>(
  form: FormSource<Output, Input>,
  options: MaybeGetter<DraftOptions>,
): MembersOf<Draft> {
  const draft = draftLifecycle(form, () => toValue(options));
  return useLifecycle(draft, () => toValue(options)?.key);
}

/**
 * `undoHistory` for as long as the component is mounted.
 * @example const history = useUndoHistory(form); // <button disabled={!history.canUndo} onclick={history.undo}>
 */
export function useUndoHistory<Output, Input>(
  form: FormSource<Output, Input>,
  options?: UndoOptions,
): MembersOf<UndoHistory> {
  return useLifecycle(undoLifecycle(form, () => options));
}
