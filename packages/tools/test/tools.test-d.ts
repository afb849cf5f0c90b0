import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { Docs, Interface, Make, Smart, type InferType } from "reliant-type";
import { same } from "../../core/test/types";

const fromSample = Interface(Smart.fromSample({ id: 1 }));
const fromSamples = Interface(Smart.fromSamples([{ id: 1 }]));
const fromParsed = Interface(Smart.fromSample(JSON.parse("{}")));
const fromJson = Interface(Smart.fromJsonSchema({ type: "object" }));
same<InferType<typeof fromSample | typeof fromSamples | typeof fromParsed | typeof fromJson>, Record<string, unknown>>(
  true,
);
Make.field(Smart.fromSample([1]));
Make.field(Smart.fromSample("text"));

const typed = Smart.fromJsonSchema<{ id: number }>({ type: "object" });
same<InferType<typeof typed>, { id: number }>(true);

const standard = Docs.standardJsonSchema(Interface({ at: "date" }));
const both: StandardSchemaV1 & StandardJSONSchemaV1 = standard;
same<StandardJSONSchemaV1.InferOutput<typeof standard>, { at: Date }>(true);
same<InferType<typeof standard>, { at: Date }>(true);

const fromDefinition = Docs.standardJsonSchema({ id: "int?" });
same<InferType<typeof fromDefinition>, { id?: number }>(true);

// @ts-expect-error -- no such target
Docs.jsonSchema(standard, { target: "draft-04" });
