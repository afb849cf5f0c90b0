/** Refuses a listener or a stage that is no function, where the mistake is made and not at the first record. */
export function requireFunction(value: unknown, role: string): void {
  if (typeof value !== "function") throw new TypeError(`A ${role} must be a function, but this is ${typeof value}`);
}

/** Refuses an option that is not a whole number from `least` up, or `Infinity`. */
export function requireCount(value: number, name: string, least: number): number {
  if ((Number.isInteger(value) && value >= least) || value === Infinity) return value;
  throw new RangeError(`The option "${name}" must be a whole number, ${least} or more`);
}
