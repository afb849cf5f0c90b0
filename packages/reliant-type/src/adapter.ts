export { autosaveLifecycle, createFormApi, draftLifecycle, formApiOf } from "@reliant/dom";
export type { Attachment, ControlApi, FieldApi, FormApi, FormSetup, Lifecycle, Source } from "@reliant/dom";
