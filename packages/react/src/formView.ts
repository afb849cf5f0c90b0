import { expectRef, type ControlAs, type FormScope } from "@reliant/dom";
import type { FieldState, FormState, Path } from "@reliant/live";
import { propsOf } from "./propsCache";
import { Reader } from "./reader";
import type { FormProps, ReliantForm } from "./types";

/** Gives one component its view of a form, and a new one when something that it has read changes. */
export class FormView {
  private views = new Map<FormScope, ReliantForm>();
  private readonly reader = new Reader(() => (this.views = new Map()));
  private readonly formProps: FormProps;

  constructor(
    private readonly top: FormScope,
    isServerMarkup: boolean,
  ) {
    const { formProps } = propsOf(top);
    // Until a script takes the submit, a browser would put the values, passwords too, into the address bar.
    this.formProps = isServerMarkup && top.form.options.onSubmit ? { ...formProps, method: "post" } : formProps;
  }

  readonly subscribe = this.reader.subscribe;

  readonly get = (): ReliantForm => this.viewOf(this.top);

  private viewOf(scope: FormScope): ReliantForm {
    if (!this.views.has(scope)) this.views.set(scope, this.newView(scope));
    return this.views.get(scope)!;
  }

  private field(scope: FormScope, name: string): FieldState {
    return this.reader.field(scope, name, (field) => ({
      control: (as?: ControlAs) => propsOf(scope).control(name, as)(field),
    }));
  }

  private newView(scope: FormScope): ReliantForm {
    const { form, store, focus, handleSubmit } = scope;
    const view = {
      ...store,
      store,
      focus,
      handleSubmit,
      formProps: this.formProps,
      register(path: Path, offered?: unknown) {
        const name = scope.nameOf(path);
        expectRef(form.connected, name);
        return propsOf(scope).register(name, offered);
      },
      errorProps: (path: Path) => form.errorProps(scope.nameOf(path)),
      field: (path: Path) => this.field(scope, scope.nameOf(path)),
    };
    const control = (path: Path, as?: ControlAs): object => {
      const name = scope.nameOf(path);
      return propsOf(scope).control(name, as)(this.field(scope, name));
    };
    // Not enumerable, or React's development tools would read them all.
    for (const part of Object.keys(form.connected.model.store.getState()) as (keyof FormState)[])
      Object.defineProperty(view, part, { get: () => this.reader.state(scope, part) });
    Object.defineProperties(view, {
      control: { value: control },
      scope: { value: (path: Path) => this.viewOf(scope.inside(path)) },
    });
    return view as unknown as ReliantForm;
  }
}
