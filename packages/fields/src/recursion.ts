import type { FormStore } from "@reliant/live";
import { lastKey, signatureOf } from "./names";

/** The groups directly inside each type of group, by its signature. Each is named by one path that has it. */
type Types = Map<string, { readonly signature: string; readonly name: string }[]>;

/** By the names of the form's top, which stay the same list for as long as the schema does. */
const typesByTop = new WeakMap<readonly string[], Types>();

/** Rows are left out: they are drawn only where the values have them. */
function groupsIn(store: FormStore, name: string): NonNullable<ReturnType<Types["get"]>> {
  return store.getFieldNames(name).flatMap((inner) => {
    const names = /^\d+$/.test(lastKey(inner)) ? [] : store.getFieldNames(inner);
    return names.length ? [{ signature: signatureOf(names), name: inner }] : [];
  });
}

/** Whether a group may hold its like, at any depth. Each type of group is looked into once. */
export function holdsItsLike(store: FormStore, name: string): boolean {
  const top = store.getFieldNames();
  const types = typesByTop.get(top) ?? typesByTop.set(top, new Map()).get(top)!;
  const own = signatureOf(store.getFieldNames(name));
  const reached = new Map([[own, name]]);
  // The map grows as it is walked.
  for (const [signature, path] of reached) {
    if (!types.has(signature)) types.set(signature, groupsIn(store, path));
    for (const inner of types.get(signature)!) {
      if (inner.signature === own) return true;
      if (!reached.has(inner.signature)) reached.set(inner.signature, inner.name);
    }
  }
  return false;
}
