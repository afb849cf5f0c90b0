import type { Source } from "@reliant/dom";
import { useSyncExternalStore } from "react";

/** The value of a source. The component renders again when that changes. */
export function useSource<Value>({ subscribe, read }: Source<Value>): Value {
  return useSyncExternalStore(subscribe, read, read);
}
