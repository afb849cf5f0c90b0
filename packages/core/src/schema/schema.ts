import { parseDefinition } from "../language/parseDefinition";
import { SchemaError } from "../messages/errors";
import { treeOf, type Node } from "../tree/nodes";
import type { InputOf, OutputOf } from "../types/definition";
import type { CheckedWith } from "../types/names";
import type { OutlineOf } from "../types/narrow/outline";
import type { InterfaceSchema, LooseInput } from "../types/schema";
import { isPlainObject } from "../values/objects";
import { withOptions, type SchemaOptions } from "./options";
import { schemaFor } from "./schemaClass";

/** The schema whose root is `node`. */
export function schemaOf<Output = unknown, Input = Output>(
  node: Node,
  source?: unknown,
): InterfaceSchema<Output, Input> {
  return schemaFor(node, source) as unknown as InterfaceSchema<Output, Input>;
}

/**
 * Makes a schema from a definition that looks like an interface, or a copy of a schema with other options.
 * A mistake in the definition throws `SchemaError`.
 * @example
 * const User = Interface({ email: "email", age: "int(18,)?", role: "admin|member" });
 * User.parse({ email: "ada@example.com", role: "admin" });
 */
export function Interface<
  const Fields extends Sound,
  Loose extends boolean = false,
  Name extends string = string,
  Sound = CheckedWith<Fields, Name>,
>(
  definition: Fields,
  options?: SchemaOptions & { readonly loose?: Loose; readonly context?: readonly Name[] },
): InterfaceSchema<
  OutputOf<Fields>,
  [Loose] extends [false] ? InputOf<Fields> : LooseInput<InputOf<Fields>>,
  { outline: OutlineOf<Fields> }
> {
  if (typeof definition === "string")
    throw new SchemaError("Interface takes an object of fields; for one value, use Make.field");
  const node = parseDefinition(definition);
  return schemaOf<never, never>(
    options ? withOptions(node, options) : node,
    isPlainObject(definition) && !treeOf(definition) ? definition : undefined,
  );
}
