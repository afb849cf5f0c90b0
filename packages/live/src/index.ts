// What the other packages may use. Only what packages/reliant-type exports again is public.

export { createForm } from "./createForm";
export { errorsByPath } from "./errorsByPath";
export { followSchema } from "./schema/followSchema";
export type { Path } from "./store/store";
export { formRoot } from "./schema/leniency";
export { createFormModel, type FieldIdentity, type FormModel, type Refresh } from "./model";
export { nameInside, pathInside, resultInside, scopeStore } from "./parts/scopes/scope";
export { schemaTree } from "./schema/variants";
export { listen } from "./store/listeners";
export type { SubmitHandlers } from "./parts/submit/submit";
export { listOf, type ValueType } from "./schema/valueType";
export type { PageNames } from "./wire/encode";
export type * from "./types";
export { parseFormData, parseFormDataAsync, type FormDataOptions, type FormDataResult } from "./wire/parseFormData";
export { parseChanges, parseChangesAsync } from "./wire/parseChanges";
export * from "./stream/index";
export { createValidator, validatorFor, type FieldValidation, type LiveValidator, type Validation } from "./validator";
export { autosave, type Autosave, type AutosaveOptions, type AutosaveState } from "./saving/autosave";
export { undoHistory, type UndoHistory, type UndoOptions, type UndoState } from "./undo/undoHistory";
export { keepDraft, type Draft, type DraftOptions, type DraftState, type DraftStorage } from "./drafts/keepDraft";
export { FormInspector } from "./inspect/formInspector";
export type * from "./inspect/reports";
