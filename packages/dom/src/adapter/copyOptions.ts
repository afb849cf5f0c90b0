import { copy } from "@reliant/core/values";
import type { ReliantFormOptions } from "../types";

/** Copies the options that hold data. That reads every part, so a framework notices a change deep inside. */
export function copyOptions(options: ReliantFormOptions): ReliantFormOptions {
  // A reply and a locale are known by their identity.
  const { reply, locale, ...data } = options;
  return { ...options, ...copy(data) };
}
