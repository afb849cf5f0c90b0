// What the other packages may use. Only what packages/reliant-type exports again is public.

export { createForm } from "./form/createForm";
export { followSchema } from "./form/followSchema";
export type { Path } from "./form/form";
export { formRoot } from "./form/leniency";
export { createFormModel, type FieldIdentity, type FormModel, type Refresh } from "./form/model";
export { nameInside, pathInside, resultInside, scopeStore } from "./form/scope";
export { schemaTree } from "./form/shapes";
export { listen } from "./form/snapshots";
export type { SubmitHandlers } from "./form/submission";
export { listOf, type ValueType } from "./form/valueType";
export type { PageNames } from "./postedEntries";
export type * from "./form/types";
export { parseFormData, parseFormDataAsync, type FormDataOptions, type FormDataResult } from "./parseFormData";
export * from "./stream/index";
export { createValidator, validatorFor, type FieldValidation, type LiveValidator, type Validation } from "./validator";
export { autosave, type Autosave, type AutosaveOptions, type AutosaveState } from "./saving/autosave";
export { keepDraft, type Draft, type DraftOptions, type DraftState, type DraftStorage } from "./saving/keepDraft";
