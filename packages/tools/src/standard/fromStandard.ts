import { SchemaError, type InterfaceSchema } from "@reliant/core";
import { schemaOf } from "@reliant/core/language";
import { treeOf, type Node } from "@reliant/core/tree";
import type { StandardSchema } from "@reliant/core/types";
import { warnOfUnknownFields } from "../warnings";
import { asWholeForm } from "./conversion";
import { readByJsonSchema } from "./jsonSchema";
import type { LibrarySchema } from "./library";
import { readValibot } from "./valibot";
import { isValibot } from "./valibotTypes";
import { judgedBy } from "./verdict";
import { readZod } from "./zod";
import { isZod3, readZod3 } from "./zod3";
import { isZod4 } from "./zodTypes";

/** A component calls `fromStandard` on each render, and its form should see one schema. */
const known = new WeakMap<StandardSchema, InterfaceSchema>();

function read(schema: StandardSchema): LibrarySchema | undefined {
  if (isZod4(schema)) return readZod(schema);
  if (isZod3(schema)) return readZod3(schema);
  return isValibot(schema) ? readValibot(schema) : readByJsonSchema(schema);
}

function treeFor(schema: StandardSchema): Node {
  const library = read(schema);
  if (library) return judgedBy(library);
  warnOfUnknownFields(schema["~standard"].vendor);
  return { kind: "standard", schema, adapt: asWholeForm };
}

/**
 * Makes a Zod, ArkType or Valibot schema the schema of a form, and of `parseFormData`. Text is converted to what
 * each field takes. The verdict, the messages and the output are that library's own.
 * @example const form = useReliantForm(fromStandard(z.object({ email: z.email(), age: z.int().min(18) })));
 */
export function fromStandard<Output, Input>(schema: StandardSchema<Input, Output>): InterfaceSchema<Output, Input> {
  if (treeOf(schema)) return schema as InterfaceSchema<Output, Input>;
  if (typeof schema?.["~standard"]?.validate !== "function")
    throw new SchemaError("fromStandard takes a Standard Schema, as Zod, ArkType and Valibot make");
  if (!known.has(schema)) known.set(schema, schemaOf(treeFor(schema)));
  return known.get(schema) as InterfaceSchema<Output, Input>;
}
