import { scopeOf, type FormSource } from "@reliant/dom";
import {
  autosave,
  keepDraft,
  type Autosave,
  type AutosaveOptions,
  type AutosaveState,
  type Draft,
  type DraftOptions,
  type DraftState,
} from "@reliant/live";
import { useCallback, useEffect, useInsertionEffect, useRef, useState } from "react";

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
): AutosaveState & Pick<Autosave, "flush"> {
  const { store } = scopeOf(form);
  const latest = useLatest({ save, options });
  const running = useRef<Autosave | undefined>(undefined);
  const [state, setState] = useState<AutosaveState>({ status: "idle", error: undefined });
  useEffect(() => {
    const saving = autosave(store, (data) => latest.current.save(data as Output), latest.current.options);
    running.current = saving;
    const unsubscribe = saving.subscribe(setState);
    if (saving.status !== "idle") setState({ status: saving.status, error: undefined });
    return () => {
      unsubscribe();
      void saving.flush();
      saving.stop();
    };
  }, [store, latest]);
  const flush = useCallback(async () => (await running.current?.flush()) ?? false, []);
  return { ...state, flush };
}

/**
 * `keepDraft` for as long as the component is mounted. The draft comes back after hydration.
 * @example const { restored, discard } = useDraft(form, { key: `order-${user.id}` });
 */
export function useDraft<Output, Input>(
  form: FormSource<Output, Input>,
  options: DraftOptions,
): DraftState & Pick<Draft, "discard"> {
  const { store } = scopeOf(form);
  const latest = useLatest(options);
  const running = useRef<Draft | undefined>(undefined);
  const [state, setState] = useState<DraftState>({ restored: false, savedAt: undefined, error: undefined });
  useEffect(() => {
    const draft = keepDraft(store, latest.current);
    running.current = draft;
    const { restored, savedAt, error } = draft;
    setState({ restored, savedAt, error });
    const unsubscribe = draft.subscribe(setState);
    return () => {
      unsubscribe();
      draft.stop();
    };
  }, [store, latest, options?.key]);
  const discard = useCallback(() => running.current?.discard(), []);
  return { ...state, discard };
}
