/** An object seen as a bag of keys. */
export type Bag = Record<string, unknown>;

/** One step of a path: a property name or a row index. */
export type Key = string | number;

/** Whether `object` itself, not its prototype, has `key`. */
export const hasOwn = (object: object, key: PropertyKey): boolean => Object.prototype.hasOwnProperty.call(object, key);

/** Whether `value` is an object of any kind, arrays included. */
export const isContainer = (value: unknown): value is Bag => typeof value === "object" && value !== null;

/** Whether `value` is an object other than an array. */
export const isObject = (value: unknown): value is Bag => isContainer(value) && !Array.isArray(value);

/** Whether `value` is an object literal, from any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is Bag {
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
}

/** Whether `value` is an array or a plain object: something to look inside. */
export const isData = (value: unknown): value is Bag => Array.isArray(value) || isPlainObject(value);

/** Whether `value` can be awaited. */
export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isContainer(value) && typeof value.then === "function";

/** Reads a property, also from a class's getter, but never one that comes from `Object.prototype`. */
export function readKey(object: unknown, key: Key): unknown {
  if (!isContainer(object) || (key in Object.prototype && !hasOwn(object, key))) return undefined;
  return object[key];
}

/** Writes an own property. Plain assignment would let `__proto__` change the prototype. */
export function writeKey(object: object, key: Key, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  } else (object as Bag)[key] = value;
}

/** The value at `path`, or `undefined` where the path leads nowhere. */
export const readPath = (value: unknown, path: readonly Key[]): unknown =>
  path.reduce(
    (inner, key) => (typeof inner === "string" && key === "length" ? inner.length : readKey(inner, key)),
    value,
  );

/** A deep copy of arrays, plain objects and dates. Throws `RangeError` past `depth` levels, so also on a cycle. */
export function copy<T>(value: T, depth = 500, copies?: Map<unknown, unknown>): T {
  if (value instanceof Date) return new Date(+value) as T;
  if (!isData(value)) return value;
  if (depth < 1) throw new RangeError("The value is nested too deeply");
  // An object that appears many times is copied once, or the work could double with each level.
  if (copies?.has(value)) return copies.get(value) as T;
  copies ??= new Map();
  const result = Array.isArray(value) ? [] : {};
  for (const key of Object.keys(value)) writeKey(result, key, copy(value[key], depth - 1, copies));
  copies.set(value, result);
  return result as T;
}

/** Compares arrays, plain objects, dates and patterns by structure, and all else by identity. */
export function isEqual(a: unknown, b: unknown, depth = 500): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (a instanceof Date) return b instanceof Date && Object.is(+a, +b);
  if (a instanceof RegExp) return b instanceof RegExp && `${a}` === `${b}`;
  if (!depth || !isData(a) || !isData(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => hasOwn(b, key) && isEqual(a[key], b[key], depth - 1))
  );
}
