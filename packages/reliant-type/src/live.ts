import { createLiveForm } from "@reliant/dom";
import { createStream, createValidator } from "@reliant/live";

export type { LiveForm, WidgetOptions } from "@reliant/dom";

/**
 * A form for a page without a framework. It is `Live.form`, but brings no streams into a bundle.
 * @example liveForm(Account, { onSubmit: save }).bindForm(document.querySelector("form")!);
 */
export const liveForm = createLiveForm;

/**
 * Validation as things happen: `form` for a page without a framework, `validator` for an object that comes one field
 * at a time, and `stream` for any number of records.
 * @example Live.form(Account, { onSubmit: save }).bindForm(document.querySelector("form")!);
 */
export const Live = { form: createLiveForm, validator: createValidator, stream: createStream };
