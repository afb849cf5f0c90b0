import type { Node as Tree, ParseResult } from "@reliant/core";
import {
  checkNow,
  Form,
  formRoot,
  startForm,
  storeOf,
  submit,
  type FormOptions,
  type FormStore,
  type Path,
} from "@reliant/live";
import { BoundField, type FieldHost } from "./boundField";
import type { BrowserSettings } from "./browser";
import { afterRender, type Control } from "./controls";
import { focusFirst, keepingFocus } from "./focus";
import { afterPress, watchPresses } from "./press";
import { Translator } from "./values";

/** What gets the output of a valid form. */
export type Handler = FormOptions["onSubmit"];

/** A form on a page: its store, its controls, and the submit and reset of the `<form>` that they are in. */
export abstract class Page implements FieldHost {
  readonly form: Form;
  readonly store: FormStore;
  readonly defaults = new Map<string, unknown>();
  protected readonly fields = new Map<string, BoundField>();
  protected timeZone: string | undefined;
  /** Each control's way out. */
  private readonly bindings = new Map<Control, () => void>();
  /** The `<form>` elements, with how many uses each has, and whether it came with `novalidate`. */
  private readonly owners = new Map<HTMLFormElement, { uses: number; noValidate: boolean }>();
  private isResubmitting = false;

  constructor(tree: Tree, options: FormOptions, browser: BrowserSettings) {
    const timeZone = (this.timeZone = options.timeZone ?? browser.timeZone);
    const form = (this.form = startForm(new Form(formRoot(tree), true), { ...options, timeZone }, browser.lang));
    const store = storeOf(form, () => undefined);
    this.store = {
      ...store,
      blur: (path) => this.blur(path),
      array(path) {
        const rows = store.array(path);
        return Object.assign(rows, { move: keepingFocus(rows.move), swap: keepingFocus(rows.swap) });
      },
      validate: async (paths) => {
        this.adopt();
        const isValid = await store.validate(paths);
        if (!isValid) this.focusError();
        return isValid;
      },
      submit: () => this.submit(),
      destroy: () => {
        this.release();
        store.destroy();
      },
    };
    if (typeof document !== "undefined") watchPresses();
    this.followSettings();
  }

  abstract errorId(name: string): string | undefined;

  /** The handler of a submit that names none. */
  protected abstract handler(): Handler;

  /** A path as the store spells it. Throws if the schema has no such field. */
  nameOf(path: Path): string {
    return this.form.snapshots.handleOf(path).name;
  }

  translator(name: string): Translator {
    return new Translator(this.form, name, this.timeZone);
  }

  edit(name: string, value: unknown): void {
    this.form.setValue(name, value);
  }

  blur(path: Path): void {
    const name = this.nameOf(path);
    afterPress(() => this.form.blur(name));
  }

  /** Binds controls to a field, and takes them from any other. Gives the function that unbinds them. */
  bind(path: Path, controls: Control[], prefilled?: boolean): () => void {
    const { fields, bindings } = this;
    const name = this.nameOf(path);
    if (!controls.length) return () => {};
    for (const control of controls) this.unbind(control);
    const field = fields.get(name) ?? new BoundField(this, name);
    fields.set(name, field);
    const unbinds = controls.map((control) => {
      const leave = control.form && this.watch(control.form);
      const unbind = (): void => {
        if (bindings.get(control) !== unbind) return;
        bindings.delete(control);
        leave?.();
        field.remove(control);
        if (field.controls.size) return;
        field.unsubscribe();
        fields.delete(name);
      };
      bindings.set(control, unbind);
      return unbind;
    });
    field.add(controls, prefilled);
    return () => unbinds.splice(0).forEach((unbind) => unbind());
  }

  unbind(control: Control): void {
    this.bindings.get(control)?.();
  }

  /** Takes the values that came without an event, as one change. */
  adopt(): void {
    this.form.change(() => this.fields.forEach((field) => field.adopt()));
  }

  submit(handler = (): Handler => this.handler(), owner?: Element): Promise<ParseResult<unknown>> {
    this.adopt();
    return submit(this.form, handler).finally(() => this.focusError(owner));
  }

  /** Handles a native submit. Without a handler, a valid form goes on to its `action`. */
  onSubmit(event: SubmitEvent): void {
    const owner = event.target as HTMLFormElement;
    const { form } = this;
    const { submitter } = event;
    const leaves = !this.handler() && hasAction(event);
    if (leaves && (this.isResubmitting || submitter?.hasAttribute("formnovalidate"))) return;
    if (leaves) this.adopt();
    // This is never `isSubmitting`, as controls that were disabled for that would not be sent.
    if (leaves && !form.submission && checkNow(form)?.success) return form.change(() => form.snapshots.submitCount++);
    this.prevent(event);
    // A browser ignores a second submit until the task of the first is over.
    const resubmit = (): unknown => setTimeout(() => this.resubmit(owner, submitter as Control | null));
    void this.submit(leaves ? () => resubmit : undefined, owner);
  }

  /** Handles a native reset, once every listener has had its chance to prevent it. */
  onReset(event: Event): void {
    const restart = (heard: Event): void => {
      if (heard !== event || event.defaultPrevented) return;
      this.store.reset();
      // The browser resets the controls after this event.
      this.fields.forEach((field) => field.writeDefaults());
      setTimeout(() => this.fields.forEach((field) => field.update(true, (held) => !held?.entered)));
    };
    (event.target as Element).getRootNode().addEventListener("reset", restart, { once: true });
  }

  /** Hears the events of the `<form>` elements. */
  handleEvent(event: Event): void {
    if (event.type === "reset") this.onReset(event);
  }

  /** Keeps a submit from going to the form's action. */
  protected prevent(event: Pick<Event, "preventDefault">): void {
    event.preventDefault?.();
  }

  /** Focuses the first invalid control, once those that were disabled during the submit are enabled again. */
  protected focusError(owner?: Element): void {
    afterRender(() => {
      const invalid = new Set<HTMLElement>();
      for (const { state, controls } of this.fields.values())
        if (state.error) for (const control of controls.keys()) invalid.add(control);
      // A UI kit's control is not bound, but says that it is invalid.
      for (const root of this.form.snapshots.messages.size ? [owner, ...this.owners.keys()] : [])
        root?.querySelectorAll<HTMLElement>("[aria-invalid=true]").forEach((element) => invalid.add(element));
      focusFirst(invalid);
    });
  }

  /** Listens to a `<form>`, whose own validation would stop a submit before the store heard of it. */
  protected watch(owner: HTMLFormElement): () => void {
    const listen = (method: "addEventListener" | "removeEventListener"): void =>
      ["submit", "reset"].forEach((type) => owner[method](type, this));
    const use = this.owners.get(owner) ?? { uses: 0, noValidate: owner.noValidate };
    if (!use.uses++) {
      this.owners.set(owner, use);
      owner.noValidate = true;
      listen("addEventListener");
    }
    return () => {
      if (--use.uses) return;
      this.owners.delete(owner);
      owner.noValidate = use.noValidate;
      listen("removeEventListener");
    };
  }

  protected release(): void {
    this.bindings.forEach((unbind) => unbind());
  }

  private resubmit(owner: HTMLFormElement, submitter: Control | null): void {
    this.isResubmitting = true;
    owner.requestSubmit(submitter?.form === owner ? submitter : undefined);
    this.isResubmitting = false;
  }

  /** A reset, a locale and a time zone change what controls should show, even where the values stay the same. */
  private followSettings(): void {
    const { form } = this;
    const settings = (): unknown[] => [form.resets, form.graph.locale, form.graph.defaultLocale, form.graph.origin];
    let known = settings();
    form.waiters.add(() => {
      const before = known;
      known = settings();
      if (known.every((setting, index) => setting === before[index])) return;
      const isReset = known[0] !== before[0];
      if (!isReset) this.adopt();
      this.fields.forEach((field) => field.update(false, (held) => isReset || !held?.entered));
    });
  }
}

/** Whether a submit has somewhere to go. Without, the browser would put the values into the address bar. */
export const hasAction = ({ target, submitter }: SubmitEvent): boolean =>
  ["action", "method"].some((name) => (target as Element).hasAttribute(name)) ||
  !!submitter?.hasAttribute("formaction");
