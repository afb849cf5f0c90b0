import { hasOwn, type Bag } from "./objects";

/**
 * Stands in for an object or array whose entries are fetched as they are read.
 * An array's length is `read("length")`. Writes stay on the stand-in.
 */
export function lazyData(isArray: boolean, keys: () => string[], read: (key: string) => unknown): Bag {
  const get = (target: object, key: string | symbol): unknown => {
    if (isArray && key === "length") return read(key);
    if (typeof key === "symbol" || hasOwn(target, key) || (isArray && key in target)) return Reflect.get(target, key);
    const value = read(key);
    return value === undefined ? Reflect.get(target, key) : value;
  };
  const owns = (target: object, key: string | symbol): boolean =>
    hasOwn(target, key) || (typeof key === "string" && read(key) !== undefined);
  return new Proxy<Bag>((isArray ? [] : {}) as Bag, {
    get,
    has: (target, key) => key in target || owns(target, key),
    ownKeys: () =>
      isArray ? [...Array.from({ length: read("length") as number }, (_, index) => `${index}`), "length"] : keys(),
    getOwnPropertyDescriptor(target, key) {
      const ordinary = !isArray || key !== "length";
      return owns(target, key)
        ? { value: get(target, key), writable: true, enumerable: ordinary, configurable: ordinary }
        : undefined;
    },
  });
}
