// What the other packages may use. Only what packages/reliant-type exports again is public.

export { cached } from "./adapter/cached";
export { copyOptions } from "./adapter/copyOptions";
export { fieldView, writableField } from "./adapter/fieldView";
export type * from "./adapter/formTypes";
export { createFormApi, formApiOf } from "./adapter/formApi";
export { autosaveLifecycle, draftLifecycle, undoLifecycle, type MembersOf } from "./adapter/lifecycles";
export { listActions } from "./adapter/list";
export type * from "./adapter/types";
export { formOf, isElement } from "./elements";
export { elementOf } from "./form/focus";
export { createLiveForm } from "./markup/liveForm";
export type * from "./types";
