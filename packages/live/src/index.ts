// What the other packages may use. Only what packages/reliant-type exports again is public.

export { createForm, startForm, storeOf } from "./form/createForm";
export { followSchema } from "./form/followSchema";
export { Form, type Path } from "./form/form";
export { formRoot } from "./form/leniency";
export { reset, setInitialValues } from "./form/restart";
export { showReply } from "./form/serverErrors";
export { exists, mayBe, schemaTree } from "./form/shapes";
export { listen } from "./form/snapshots";
export { checkNow, submit } from "./form/submission";
export type * from "./form/types";
export { parseFormData, parseFormDataAsync, type FormDataOptions, type FormDataResult } from "./parseFormData";
export * from "./stream/index";
export { createValidator, validatorOf, type FieldValidation, type LiveValidator, type Validation } from "./validator";
