import { isData, joinPath, readKey, writeKey, type Bag } from "@reliant/core/values";
import type { FormApi } from "@reliant/dom";

/**
 * Gives a function that wraps a snapshot of the values, so that writing to it at any depth, as `v-model` does, is an
 * edit. A part that has not changed keeps its wrapper.
 */
export function editableValues(api: FormApi): (values: unknown) => unknown {
  const { setValue } = api.members;
  const wrappers = new WeakMap<object, { name: string; wrapper: object }>();

  /** `v-model` needs a group to write into, and a list to tick boxes into. A list that is `null` stays so. */
  function standIn(keys: readonly string[], missing: unknown): unknown {
    const empty = api.emptyValue(keys);
    return !empty || (missing === null && Array.isArray(empty)) ? missing : empty;
  }

  function wrap(value: unknown, keys: readonly string[]): unknown {
    if (!isData(value)) return value;
    const name = joinPath(keys);
    const known = wrappers.get(value);
    if (known?.name === name) return known.wrapper;

    // The store's own objects are never changed in place.
    const own = (Array.isArray(value) ? [...value] : { ...value }) as Bag;
    const edit = (key: string): true => {
      wrappers.delete(value);
      if (Array.isArray(own) && (key === "length" || own.length !== (value as unknown as unknown[]).length))
        setValue(keys, [...own]);
      else setValue([...keys, key], own[key]);
      return true;
    };
    const wrapper = new Proxy(own, {
      get(_own, key) {
        // This is how `toRaw` asks.
        if (key === "__v_raw") return value;
        if (typeof key === "symbol" || (key in own && readKey(own, key) === undefined)) return own[key as string];
        const inside = [...keys, key];
        return wrap(own[key] ?? (Array.isArray(own) ? own[key] : standIn(inside, own[key])), inside);
      },
      set(_own, key: string, entry: unknown) {
        if (Array.isArray(own)) Reflect.set(own, key, entry);
        else writeKey(own, key, entry);
        return edit(key);
      },
      deleteProperty(_own, key: string) {
        delete own[key];
        return edit(key);
      },
    });
    wrappers.set(value, { name, wrapper });
    return wrapper;
  }
  return (values) => wrap(values, []);
}
