import { cached, formApiOf, listActions, type FormSource, type ListState, type Source } from "@reliant/dom";
import type { ArrayPath, FieldPath, MaybeMarked } from "@reliant/live";
import { follow, toValue, withGetters, type MaybeGetter } from "./follow";
import { inLatestSchema } from "./formView";
import { reactiveField } from "./reactiveField";
import type { FieldAt, ReliantFieldArray } from "./types";

const listReaders = new WeakMap<Source<ListState>, () => ListState>();

/**
 * One field of a form, as a reactive object. Give a function for a form or a path that may change, as a row's does.
 * @example const city = useField(() => form, "city"); // <input {...city.props} />
 */
export function useField<Output, Input, const Path extends FieldPath<Input>, Held = never>(
  form: MaybeGetter<FormSource<Output, Input>>,
  path: MaybeGetter<MaybeMarked<Path, Held>>,
): FieldAt<Input, Path, Held, Output> {
  return reactiveField(() => {
    const api = formApiOf(toValue(form));
    return inLatestSchema(api, api.field, toValue(path));
  }) as never;
}

/**
 * The rows of a list. They change when rows come, go or move, and not when one is edited.
 * @example
 * const seats = useFieldArray(form, "seats");
 * // {#each seats.rows as row (row.key)}<input {...form.register(`${row.name}.name`)} />{/each}
 */
export function useFieldArray<Output, Input, const Path extends ArrayPath<Input>>(
  form: MaybeGetter<FormSource<Output, Input>>,
  path: MaybeGetter<Path>,
): ReliantFieldArray<Input, Path> {
  function source(): Source<ListState> {
    const api = formApiOf(toValue(form));
    return inLatestSchema(api, api.list, toValue(path));
  }
  const actions = listActions(source().read(), () => source().read());
  const readList = (): ListState => cached(listReaders, source(), follow)();
  return withGetters(actions, ["keys", "rows"], (part) => readList()[part]) as never;
}
