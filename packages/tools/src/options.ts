/** Refuses an option that is none of `allowed`. */
export function checkChoice(name: string, value: unknown, allowed: readonly string[]): void {
  if (allowed.includes(value as string)) return;
  const list = allowed.map((choice) => `"${choice}"`).join(" or ");
  throw new TypeError(`The option "${name}" must be ${list}, not ${JSON.stringify(value)}`);
}

/** Refuses an option that is not text of the right shape, which `shape` puts in words. */
export function checkText(name: string, value: unknown, pattern = /\S/, shape = "text that is not blank"): void {
  if (typeof value !== "string" || !pattern.test(value))
    throw new TypeError(`The option "${name}" must be ${shape}, not ${JSON.stringify(value)}`);
}
