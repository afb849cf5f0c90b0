import { SchemaError } from "../messages/errors";

type AnyFunction = (...args: unknown[]) => unknown;

/** What the build plugin puts in place of a function of a part. Calling that part gives it its `implementation`. */
export function optionalFunction(part: string): AnyFunction & { implementation?: AnyFunction } {
  const standIn = (...args: unknown[]): unknown => {
    const { implementation } = standIn as { implementation?: AnyFunction };
    if (implementation) return implementation(...args);
    throw new SchemaError(`reliant-type/plugin left out the part "${part}": add it to the plugin's option "include"`);
  };
  return standIn;
}
