import { createForm, fromStandard, parseFormData, type InferInput, type InferType } from "reliant-type";
import * as v from "valibot";
import { z } from "zod";
import { same } from "../../core/test/types";

const zod = fromStandard(z.object({ size: z.string().transform(Number), day: z.date() }));
same<InferType<typeof zod>, { size: number; day: Date }>(true);
same<InferInput<typeof zod>, { size: string; day: Date }>(true);

const valibot = fromStandard(v.object({ size: v.pipe(v.string(), v.transform(Number)) }));
same<InferType<typeof valibot>, { size: number }>(true);

// ArkType's own types need a newer TypeScript than the oldest that runs this file.
const result = parseFormData(valibot, new FormData());
if (result.success) same<typeof result.data, { size: number }>(true);

const form = createForm(zod, { onSubmit: ({ size }) => size.toFixed() });
form.getField("day");
// @ts-expect-error -- no such field
form.getField("night");
// @ts-expect-error -- a definition is no Standard Schema
fromStandard({ size: "number" });
