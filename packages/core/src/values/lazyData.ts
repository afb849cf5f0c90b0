import { hasOwn, writeKey, type Bag } from "./objects";

/**
 * Stands in for an object or array whose entries are fetched as they are read.
 * An array's length is `read("length")`. Writes stay on the stand-in.
 */
export function lazyData(
  isArray: boolean,
  keys: () => string[],
  read: (key: string) => unknown,
  has = (key: string): boolean => read(key) !== undefined,
): Bag {
  const get = (target: object, key: string | symbol): unknown => {
    if (isArray && key === "length") return read(key);
    if (typeof key === "symbol" || hasOwn(target, key) || (isArray && key in target)) return Reflect.get(target, key);
    const value = read(key);
    return value === undefined ? Reflect.get(target, key) : value;
  };
  const owns = (key: string | symbol): boolean => typeof key === "string" && has(key);
  return new Proxy<Bag>((isArray ? [] : {}) as Bag, {
    get,
    set: (target, key, value) => (writeKey(target, key as string, value), true),
    has: (target, key) => key in target || owns(key),
    ownKeys: () =>
      isArray ? [...Array.from({ length: read("length") as number }, (_, index) => `${index}`), "length"] : keys(),
    // A getter, so that listing the keys reads no value.
    getOwnPropertyDescriptor: (target, key) =>
      Reflect.getOwnPropertyDescriptor(target, key) ??
      (owns(key) ? { get: () => get(target, key), enumerable: true, configurable: true } : undefined),
  });
}
