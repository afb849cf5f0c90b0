import { SchemaError, type InterfaceSchema } from "@reliant/core";
import { schemaOf } from "@reliant/core/language";
import { treeOf, type Node } from "@reliant/core/tree";
import type { StandardSchema } from "@reliant/core/types";
import { warnOfUnknownFields } from "../warnings";
import { outlineFromJsonSchema } from "./jsonSchema";
import { isValibot, outlineFromValibot } from "./valibot";
import { judgedBy } from "./verdict";
import { isZod4, outlineFromZod } from "./zod";

/** A component calls `fromStandard` on each render, and its form should see one schema. */
const known = new WeakMap<StandardSchema, InterfaceSchema>();

function treeFor(schema: StandardSchema): Node {
  const outline = isZod4(schema)
    ? outlineFromZod(schema)
    : isValibot(schema)
      ? outlineFromValibot(schema)
      : outlineFromJsonSchema(schema);
  if (outline) return judgedBy(schema, outline);
  warnOfUnknownFields(schema["~standard"].vendor);
  return { kind: "standard", schema };
}

/**
 * Makes a Zod 4, ArkType or Valibot schema the schema of a form, and of `parseFormData`. Text is converted to what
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
