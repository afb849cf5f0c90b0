import type { FieldState } from "@reliant/live";
import type { ControlAs } from "../types";
import type { ComponentForm } from "./componentForm";
import { Controlled } from "./controlled";
import { Mount } from "./mount";
import { serverMarkup } from "./serverMarkup";
import type { Attachment, AttachOptions, ControlApi, FieldApi, ServerMarkup, Source } from "./types";
import { accountForRef, expectRef } from "./warnings";

/** A large form has thousands of these, so what only some of them need is made when it is asked for. */
export class Field implements FieldApi {
  private ownMembers: FieldApi["members"] | undefined;
  private ownError: FieldApi["error"] | undefined;
  private controls: Record<string, ControlApi> | undefined;

  constructor(
    private readonly form: ComponentForm,
    readonly name: string,
  ) {}

  readonly read = (): FieldState => this.form.modelFor(this.name).store.getField(this.name);

  readonly subscribe = (listener: () => void): (() => void) =>
    this.form.connected.model.store.subscribeField(this.name, listener);

  get members(): FieldApi["members"] {
    const { form, name } = this;
    const { store } = form.connected;
    return (this.ownMembers ??= {
      errorProps: { id: form.errorId(name), "aria-live": "polite" },
      setValue: (value) => store.setValue(name, value),
      blur: () => store.blur(name),
    });
  }

  get error(): Source<string | undefined> {
    const { getState, subscribe } = this.form.connected.model.store;
    // To follow the root as a field would build all the values anew on each keystroke.
    return (this.ownError ??= this.name
      ? { read: () => this.read().error, subscribe: this.subscribe }
      : { read: () => getState().formError, subscribe });
  }

  markup(offered?: unknown): ServerMarkup {
    return serverMarkup(this.form.modelFor(this.name), this.name, offered);
  }

  attach(findElements: () => readonly unknown[], options?: AttachOptions): Attachment {
    accountForRef(this.form.connected, this.name);
    // The bindings tell attachments apart by this object.
    return new Mount(this.form.connected, this.name, findElements, { ...options });
  }

  expectAttach(): void {
    expectRef(this.form.connected, this.name);
  }

  control(as?: ControlAs): ControlApi {
    this.controls ??= Object.create(null) as Record<string, ControlApi>;
    return (this.controls[`${as}`] ??= new Controlled(this.form, this.name, as));
  }
}
