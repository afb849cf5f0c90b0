import { cached, type ControlAs, type FieldApi, type FormApi, type Source } from "@reliant/dom";
import type { FieldState, Path } from "@reliant/live";
import { controlledProps, registeredProps } from "./fieldProps";
import { Reader } from "./reader";
import type { FormProps, ReliantForm } from "./types";

/** They have no `ref`, so that the element may have its own. */
function formPropsOf({ element }: FormApi, isServerMarkup: boolean): FormProps {
  const { onSubmit, onCapture } = element;
  const captures = { onSubmitCapture: onCapture, onResetCapture: onCapture, onInputCapture: onCapture };
  return { noValidate: true, onSubmit, ...captures, ...(isServerMarkup && element.markup()) };
}

/** Gives one component its view of a form, and a new one when something that it has read changes. */
export function formView(top: FormApi, isServerMarkup: boolean): Source<ReliantForm> {
  const formProps = formPropsOf(top, isServerMarkup);
  const views = new Map<FormApi, ReliantForm>();
  const fieldViews = new Map<object, FieldState>();
  const reader = new Reader((changed) => {
    views.clear();
    fieldViews.delete(changed);
  });

  function newFieldView(field: FieldApi): FieldState {
    const control = (as?: ControlAs): object => controlledProps(top, field, view, as);
    const view: FieldState = new Proxy(field.read(), {
      get: (state, key) => (key in state ? reader.read(field, key) : key === "control" ? control : undefined),
    });
    return view;
  }

  function newView(api: FormApi): ReliantForm {
    const stateOf = (field: FieldApi): FieldState => cached(fieldViews, field, () => newFieldView(field));
    const view = {
      ...api.members,
      formProps,
      register(path: Path, offered?: unknown) {
        const field = api.field(path);
        field.expectAttach();
        return registeredProps(api, field, () => stateOf(field), offered);
      },
      errorProps: (path: Path) => api.field(path).members.errorProps,
      field: (path: Path) => stateOf(api.field(path)),
    };
    function control(path: Path, as?: ControlAs): object {
      const field = api.field(path);
      return controlledProps(api, field, stateOf(field), as);
    }
    // Not enumerable, or React's development tools would read them all.
    for (const part of Object.keys(top.state.read()))
      Object.defineProperty(view, part, { get: () => reader.read(api.state, part) });
    return Object.defineProperties(view, {
      control: { value: control },
      scope: { value: (path: Path) => cached(views, api.scope(path), newView) },
    }) as unknown as ReliantForm;
  }
  return { subscribe: reader.subscribe, read: () => cached(views, top, newView) };
}
