import type { Issue } from "@reliant/core";
import { hasOwn, joinPath, writeKey } from "@reliant/core/values";

/** The messages of `issues` by dotted path. */
export function errorsByPath(issues: readonly Issue[]): Record<string, string[]> {
  const errors: Record<string, string[]> = {};
  for (const { path, message } of issues) {
    const name = joinPath(path);
    if (hasOwn(errors, name)) errors[name]!.push(message);
    else writeKey(errors, name, [message]);
  }
  return errors;
}
