export { autosaveLifecycle, createFormApi, draftLifecycle, formApiOf, undoLifecycle } from "@reliant/dom";
export type { Attachment, ControlApi, FieldApi, FormApi, FormSetup, Lifecycle, Source } from "@reliant/dom";
