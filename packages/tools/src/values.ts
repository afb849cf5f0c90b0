import { isContainer, isEqual } from "@reliant/core/values";

/** `values` without those that equal an earlier one. */
export function withoutRepeats<Value>(values: readonly Value[]): Value[] {
  const containers: Value[] = [];
  return [...new Set(values)].filter(
    (value) => !isContainer(value) || (!containers.some((other) => isEqual(other, value)) && containers.push(value)),
  );
}
