/** Calls every listener, and then throws what the first that failed threw. */
export function callAll(calls: readonly (() => void)[]): void {
  const failures: unknown[] = [];
  for (const call of calls) {
    try {
      call();
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length) throw failures[0];
}

/** Adds a listener, and gives the function that removes it. The same function may be added twice. */
export function listen<Args extends unknown[]>(
  listeners: Set<(...args: Args) => void>,
  listener: (...args: Args) => void,
): () => void {
  const entry = (...args: Args): void => listener(...args);
  listeners.add(entry);
  return () => void listeners.delete(entry);
}

/** The calls that tell `listeners` something. One that is removed meanwhile is not called. */
export const callsTo = <Args extends unknown[]>(
  listeners: Set<(...args: Args) => void>,
  ...args: Args
): (() => void)[] => Array.from(listeners, (listener) => () => listeners.has(listener) && listener(...args));
