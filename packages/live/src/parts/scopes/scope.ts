import type { ParseResult } from "@reliant/core";
import { isEqual, joinPath, readPath, splitPath, type Bag } from "@reliant/core/values";
import type { Path } from "../../store/store";
import type { FormChange, FormState, FormStore } from "../../types";

/** What a scope needs of its form, besides the public store. */
export interface ScopeHost {
  batch(apply: () => void): void;
  isValid(name: string): boolean;
  changesIn(name: string): unknown;
  setValuesIn(name: string, values: unknown): void;
  setInitialValuesIn(name: string, values: unknown): void;
}

/** A path inside the group at `prefix`, as the form spells it. */
export const pathInside = (prefix: readonly string[], path: Path): Path =>
  prefix.length && (typeof path === "string" || Array.isArray(path)) ? [...prefix, ...splitPath(path)] : path;

/** A name as the group at `prefix` spells it. One outside the group has none. */
export function nameInside(prefix: readonly string[], name: string): string | undefined {
  const keys = splitPath(name);
  return prefix.every((key, index) => key === keys[index]) ? joinPath(keys.slice(prefix.length)) : undefined;
}

/** A result of the whole form, with the output of the group at `prefix`. */
export const resultInside = (prefix: readonly string[], result: ParseResult<unknown>): ParseResult<unknown> =>
  result.success && prefix.length ? { ...result, data: readPath(result.data, prefix) } : result;

function stateReader(model: ScopeHost, store: FormStore, prefix: readonly string[]): () => FormState {
  let last: FormState | undefined;
  return () => {
    const { errors, conflicts, isSubmitting, submitCount, submitStatus } = store.getState();
    const { value, parsed, error, dirty, validating } = store.getField(prefix);
    const inside = Object.entries(errors).map(([name, message]) => [nameInside(prefix, name), message]);
    const ownErrors = Object.fromEntries(inside.filter(([name]) => name));
    const ownConflicts = conflicts.flatMap((name) => nameInside(prefix, name) ?? []);
    const fresh: FormState = {
      values: value ?? (isEqual(last?.values, {}) ? last!.values : {}),
      parsed: parsed ?? (isEqual(last?.parsed, {}) ? last!.parsed : {}),
      errors: isEqual(last?.errors, ownErrors) ? last!.errors : ownErrors,
      conflicts: isEqual(last?.conflicts, ownConflicts) ? last!.conflicts : ownConflicts,
      formError: error,
      isValid: model.isValid(joinPath(prefix)),
      isDirty: dirty,
      isValidating: validating,
      isSubmitting,
      submitCount,
      submitStatus,
    };
    const parts = Object.keys(fresh) as (keyof FormState)[];
    if (!parts.every((part) => fresh[part] === last?.[part])) last = fresh;
    return last!;
  };
}

/** One group or row of `store`, as a store of its own. Submitting, settings and `destroy` stay the whole form's. */
export function scopeStore(model: ScopeHost, store: FormStore, prefix: readonly string[]): FormStore {
  const at = (path: Path): Path => pathInside(prefix, path);
  const namesInside = (names: readonly string[]): string[] => names.flatMap((name) => nameInside(prefix, name) ?? []);
  const getState = stateReader(model, store, prefix);
  const name = joinPath(prefix);
  return {
    // Only the methods are copied, and not the symbol that leads to the whole form.
    ...(Object.fromEntries(Object.entries(store)) as unknown as FormStore),
    getState,
    getField: (path) => store.getField(at(path)) as never,
    getFieldNames: (path = "") => namesInside(store.getFieldNames(at(path))),
    getIssues: () =>
      store
        .getIssues()
        .filter(({ path }) => prefix.every((key, depth) => key === `${path[depth]}`))
        .map((issue) => ({ ...issue, path: issue.path.slice(prefix.length) })),
    getChanges: () => model.changesIn(name) as never,
    subscribe: (listener) =>
      store.subscribe((_state, { checked, edited }) => {
        const change: FormChange = { checked: namesInside(checked), edited: namesInside(edited) };
        listener(getState(), change);
      }),
    subscribeField: (path, listener) => store.subscribeField(at(path), listener as never),
    setValue: (path, value) => store.setValue<Path>(at(path), value),
    setValues: (values) => model.setValuesIn(name, values),
    blur: (path) => store.blur(at(path)),
    array: (path) => store.array(at(path)) as never,
    validate: (paths = "") => store.validate((typeof paths === "string" ? [paths] : paths).map(at)),
    submit: async () => resultInside(prefix, await store.submit()),
    setErrors(errors) {
      const entries = Object.entries(errors as Bag).map(([path, message]) => [joinPath(splitPath(at(path))), message]);
      store.setErrors(Object.fromEntries(entries));
    },
    resolveConflict: (path, side) => store.resolveConflict(at(path), side),
    resetField: (path) => store.resetField(at(path)),
    reset: (values) =>
      model.batch(() => {
        if (values !== undefined) model.setInitialValuesIn(name, values);
        store.resetField(prefix);
      }),
    setInitialValues: (values) => model.setInitialValuesIn(name, values),
  };
}
