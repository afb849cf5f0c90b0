import {
  autosaveLifecycle,
  draftLifecycle,
  formApiOf,
  undoLifecycle,
  type FormSource,
  type MembersOf,
} from "@reliant/dom";
import type { Autosave, AutosaveOptions, Draft, DraftOptions, UndoHistory, UndoOptions } from "@reliant/live";
import { useEffect, useInsertionEffect, useMemo, useRef } from "react";
import { useSource } from "./useSource";

/** A ref to the value of the last render that was committed. */
function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}

/**
 * `autosave` for as long as the component is mounted. What is still unsaved when it unmounts is saved then.
 * @example const { status } = useAutosave(form, saveProfile, { debounce: 500 });
 */
export function useAutosave<Output, Input>(
  form: FormSource<Output, Input>,
  save: (data: Output) => unknown,
  options: AutosaveOptions = {},
): MembersOf<Autosave> {
  const { store } = formApiOf(form).members;
  const latest = useLatest({ save, options });
  const saving = useMemo(
    () =>
      autosaveLifecycle(
        store,
        (data) => latest.current.save(data as Output),
        () => latest.current.options,
      ),
    [store, latest],
  );
  useEffect(() => saving.mount(), [saving]);
  return useSource(saving);
}

/**
 * `keepDraft` for as long as the component is mounted. The draft comes back after hydration.
 * @example const { restored, discard } = useDraft(form, { key: `order-${user.id}` });
 */
export function useDraft<Output, Input>(form: FormSource<Output, Input>, options: DraftOptions): MembersOf<Draft> {
  const { store } = formApiOf(form).members;
  const latest = useLatest(options);
  const draft = useMemo(() => draftLifecycle(store, () => latest.current), [store, latest]);
  useEffect(() => draft.mount(), [draft, options?.key]);
  return useSource(draft);
}

/**
 * `undoHistory` for as long as the component is mounted.
 * @example const { undo, redo, canUndo, canRedo } = useUndoHistory(form);
 */
export function useUndoHistory<Output, Input>(
  form: FormSource<Output, Input>,
  options?: UndoOptions,
): MembersOf<UndoHistory> {
  const { store } = formApiOf(form).members;
  const latest = useLatest(options);
  const history = useMemo(() => undoLifecycle(store, () => latest.current), [store, latest]);
  useEffect(() => history.mount(), [history]);
  return useSource(history);
}
