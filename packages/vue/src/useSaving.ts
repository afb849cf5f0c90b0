import type { FormSource } from "@reliant/dom";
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
import {
  computed,
  getCurrentInstance,
  onMounted,
  onScopeDispose,
  shallowRef,
  toValue,
  watch,
  type ComputedRef,
  type MaybeRefOrGetter,
  type ShallowRef,
} from "vue";

type Refs<State> = { readonly [Part in keyof State]: ComputedRef<State[Part]> };

function refsOf<State extends object>(state: ShallowRef<State>): Refs<State> {
  const parts = Object.keys(state.value) as (keyof State)[];
  return Object.fromEntries(parts.map((part) => [part, computed(() => state.value[part])])) as Refs<State>;
}

/** Runs `start` once the component is in a browser and hydrated. Outside a component, that is now. */
function whenMounted(start: () => void): void {
  if (getCurrentInstance()) onMounted(start);
  else start();
}

/**
 * `autosave` for as long as the scope lives. What is still unsaved when it ends is saved then.
 * @example const { status } = useAutosave(form, saveProfile, { debounce: 500 });
 */
export function useAutosave<Output, Input>(
  form: FormSource<Output, Input>,
  save: (data: Output) => unknown,
  options?: AutosaveOptions,
): Refs<AutosaveState> & Pick<Autosave, "flush"> {
  const state = shallowRef<AutosaveState>({ status: "idle", error: undefined });
  let saving: Autosave | undefined;
  whenMounted(() => {
    saving = autosave(form, save, options);
    state.value = { status: saving.status, error: undefined };
    saving.subscribe((next) => (state.value = next));
  });
  onScopeDispose(() => {
    void saving?.flush();
    saving?.stop();
  }, true);
  return { ...refsOf(state), flush: async () => (await saving?.flush()) ?? false };
}

/**
 * `keepDraft` for as long as the scope lives. The draft comes back after hydration.
 * @example const { restored, discard } = useDraft(form, { key: `order-${user.id}` });
 */
export function useDraft<Output, Input>(
  form: FormSource<Output, Input>,
  options: MaybeRefOrGetter<DraftOptions>,
): Refs<DraftState> & Pick<Draft, "discard"> {
  const state = shallowRef<DraftState>({ restored: false, savedAt: undefined, error: undefined });
  let draft: Draft | undefined;
  function start(): void {
    draft?.stop();
    draft = keepDraft(form, toValue(options));
    const { restored, savedAt, error } = draft;
    state.value = { restored, savedAt, error };
    draft.subscribe((next) => (state.value = next));
  }
  whenMounted(start);
  watch(
    () => toValue(options)?.key,
    () => draft && start(),
  );
  onScopeDispose(() => draft?.stop(), true);
  return { ...refsOf(state), discard: () => draft?.discard() };
}
