import type { FieldState } from "@reliant/live";

/**
 * An object with `members` and the parts of a field's state, each of which `readPart` gives when it is asked for.
 * A copy would not do: a part such as `parsed` is only worked out when it is read.
 */
export function fieldView<Members extends object>(
  sample: FieldState,
  readPart: (part: keyof FieldState) => unknown,
  members: Members,
): FieldState & Members {
  const isPart = (key: string | symbol): key is keyof FieldState => !(key in members) && key in sample;
  return new Proxy(members, {
    get: (_members, key) => (isPart(key) ? readPart(key) : members[key as keyof Members]),
    has: (_members, key) => key in members || key in sample,
    ownKeys: () => [...Object.keys(sample).filter(isPart), ...Reflect.ownKeys(members)],
    getOwnPropertyDescriptor: (_members, key) =>
      isPart(key)
        ? { get: () => readPart(key), enumerable: true, configurable: true }
        : Object.getOwnPropertyDescriptor(members, key),
  }) as FieldState & Members;
}
