import { cached, type Source } from "@reliant/dom";
import { untrack } from "svelte";
import { createSubscriber } from "svelte/reactivity";
import { toStore } from "svelte/store";

/** A value, or a function that gives it. Svelte follows what the function reads. */
export type MaybeGetter<Value> = Value | (() => Value);

export const toValue = <Value>(given: MaybeGetter<Value>): Value =>
  typeof given === "function" ? (given as () => Value)() : given;

/** Calls `listener` whenever what `get` has read changes. Gives the function that stops. */
export function watch<Value>(get: () => Value, listener: (value: Value) => void): () => void {
  let isStarted = false;
  const stop = toStore(get).subscribe((value) => isStarted && untrack(() => listener(value)));
  isStarted = true;
  return stop;
}

/** Reads a source. A template or an effect that calls the function runs again when the value changes. */
export function follow<Value>({ read, subscribe }: Source<Value>): () => Value {
  const track = createSubscriber((update) => {
    let last = read();
    return subscribe(() => {
      const before = last;
      last = read();
      // The change may come from inside a block, as when a focused control is removed, where Svelte allows no write.
      if (!Object.is(before, last)) untrack(update);
    });
  });
  return () => (track(), read());
}

/** Reads the parts of a source's snapshots, each followed by itself, through one subscription. */
export function followParts<State extends object>(source: Source<State>): (part: keyof State) => unknown {
  const readers = new Map<keyof State, () => unknown>();
  const listeners = new Set<() => void>();
  let unsubscribe: () => void;

  function subscribe(listener: () => void): () => void {
    if (!listeners.size) {
      let last = source.read();
      unsubscribe = source.subscribe(() => {
        const before = last;
        last = source.read();
        if (last !== before) for (const one of [...listeners]) one();
      });
    }
    listeners.add(listener);
    return () => listeners.delete(listener) && !listeners.size && unsubscribe();
  }
  return (part) => cached(readers, part, () => follow({ read: () => source.read()[part], subscribe }))();
}

/** Gives `target` a getter for each of these parts. */
export function withGetters<Target extends object, Part extends string>(
  target: Target,
  parts: readonly Part[],
  read: (part: Part) => unknown,
  enumerable = true,
): Target {
  for (const part of parts) Object.defineProperty(target, part, { get: () => read(part), enumerable });
  return target;
}
