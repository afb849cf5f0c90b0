import { cached, type ControlAs, type FieldApi, type FormApi } from "@reliant/dom";
import type { FormState, Path } from "@reliant/live";
import { attachment, FORM, isOnServer } from "./attachments";
import { registeredProps } from "./fieldProps";
import { followParts, withGetters } from "./follow";
import { reactiveField } from "./reactiveField";
import type { FormProps, ReliantField, ReliantForm } from "./types";

type Errors = Record<string | symbol, unknown>;

const views = new WeakMap<FormApi, ReliantForm>();
const fields = new WeakMap<FieldApi, ReliantField>();

/** The function that gives each form's schema, by its `setup`. */
export const schemaGetters = new WeakMap<object, () => Parameters<FormApi["preview"]>[0]>();

/** Looks a path up. Svelte renders a block before it runs effects, so the path may be of a schema that is yet to apply. */
export function inLatestSchema<Found>(api: FormApi, lookUp: (path: Path) => Found, path: Path): Found {
  try {
    return lookUp(path);
  } catch {
    api.preview(schemaGetters.get(api.setup)!());
    return lookUp(path);
  }
}

function formPropsOf({ element }: FormApi): FormProps {
  return {
    novalidate: true,
    onsubmit: element.onSubmit,
    onsubmitcapture: element.onCapture,
    onresetcapture: element.onCapture,
    [FORM]: attachment((form) => void (form.localName === "form" && element.attach(form as HTMLFormElement))),
    ...(isOnServer() && element.markup()),
  };
}

/** The errors as one object for good. Reading one follows that one, and listing them follows all. */
function reactiveErrors({ state }: FormApi, readAll: () => Errors): Errors {
  const readOne = followParts<Errors>({ read: () => state.read().errors, subscribe: state.subscribe });
  return new Proxy(
    {},
    {
      get: (_empty, name) => readOne(name),
      has: (_empty, name) => readOne(name) !== undefined,
      ownKeys: () => Object.keys(readAll()),
      getOwnPropertyDescriptor(_empty, name) {
        const descriptor = Object.getOwnPropertyDescriptor(readAll(), name);
        return descriptor && { ...descriptor, configurable: true };
      },
    },
  );
}

function newView(api: FormApi): ReliantForm {
  const fieldAt = (path: Path): FieldApi => inLatestSchema(api, api.field, path);
  const field = (path: Path): ReliantField => cached(fields, fieldAt(path), (found) => reactiveField(() => found));
  const view = {
    ...api.members,
    formProps: formPropsOf(api),
    field,
    register: (path: Path, offered?: unknown) => registeredProps(fieldAt(path), offered),
    control: (path: Path, as?: ControlAs) => field(path).control(as),
    errorProps: (path: Path) => fieldAt(path).members.errorProps,
    scope: (path: Path) => formView(inLatestSchema(api, api.scope, path)),
  };
  const readPart = followParts(api.state);
  const errors = reactiveErrors(api, () => readPart("errors") as Errors);
  const parts = Object.keys(api.state.read()) as (keyof FormState)[];
  // Not enumerable, since a copy would not follow the form.
  return withGetters(view, parts, (part) => (part === "errors" ? errors : readPart(part)), false) as never;
}

/** A form, or a scope of one, as Svelte sees it. */
export const formView = (api: FormApi): ReliantForm => cached(views, api, newView);
