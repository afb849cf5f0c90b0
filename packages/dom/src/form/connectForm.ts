import type { ParseResult } from "@reliant/core";
import { joinPath } from "@reliant/core/values";
import type { FormModel, FormStore, PageNames, SubmitHandlers } from "@reliant/live";
import { Bindings } from "../binding/bindings";
import type { Control } from "../controls/control";
import { formOf } from "../elements";
import { afterEvent, on } from "../events";
import { Blurs } from "./blurs";
import { FieldTargets } from "./fieldTargets";
import { focusedBeside } from "./focus";
import { followRowWithFocus } from "./followRow";
import { FormElements } from "./formElements";
import { pageStore } from "./pageStore";
import { Resets } from "./resets";
import { Submits } from "./submits";
import { warnOfUnseenErrors } from "./warnings";

/** What differs between a form in plain HTML and one in a component. */
export interface FormHost {
  handlers(): SubmitHandlers;
  /** The id of the element that shows a field's error. */
  errorId(name: string): string | undefined;
  /** Whether a control that is not bound keeps its own value, rather than showing the store's. */
  isFree(control: Control): boolean;
  /** Hears the `submit` and `input` events of the `<form>` elements, before the page's own listeners. */
  hear(event: Event): void;
  /** Hears how each submit ends. */
  finish?(result: ParseResult<unknown>): unknown;
  edit?(name: string, value: unknown): void;
  readonly names?: PageNames;
  /** Lets go of what the host itself holds. */
  release?(): void;
}

/** A form on a page: its store, and the parts that keep the screen and what is sent in step with it. */
export interface ConnectedForm {
  readonly model: FormModel;
  readonly store: FormStore;
  readonly bindings: Bindings;
  readonly forms: FormElements;
  readonly submits: Submits;
  readonly resets: Resets;
  readonly targets: FieldTargets;
  /** Takes the focus to the first invalid field, after the option `reveal` has shown it. */
  focusError(): unknown;
  /** Starts or stops listening to the document. */
  setListening(isListening: boolean): void;
  /** Notes the document that an element of the form is in. */
  watchDocumentOf(element: Element): void;
}

const ownNames: PageNames = { fieldKeys: (keys) => keys, postedName: joinPath };

/** Puts the parts of a form on a page together. Nothing touches the page before a control is bound. */
export function connectForm(model: FormModel, host: FormHost): ConnectedForm {
  const blurs = new Blurs(model);
  const forms = new FormElements(hear);
  const bindings: Bindings = new Bindings({
    model,
    errorId: host.errorId,
    edit: host.edit ?? model.store.setValue,
    blur: (name) => blurs.blur(name),
    enter(control) {
      watchDocumentOf(control);
      const form = formOf(control);
      return form ? forms.use(form) : () => {};
    },
  });
  const targets = new FieldTargets(model, bindings, forms, host.errorId);
  model.setPage(targets);
  model.onRowsMerged(() => followRowWithFocus(model, bindings, targets));
  const submits = new Submits({ model, handlers: host.handlers, catchUp: () => bindings.catchUp("all"), finish });
  const resets = new Resets({
    bindings,
    reset: () => model.store.reset(),
    isFree: host.isFree,
    noteAction: model.noteAction,
    wasPrevented: (event) => submits.wasPrevented(event),
  });
  let stopAwaitingRestore: (() => void) | undefined;

  function hear(event: Event): void {
    if (event.type === "click") return resets.noteClick(event);
    if (event.type === "input") return host.hear(event);
    if (event.target !== event.currentTarget) return;
    if (event.type === "reset") resets.handle(event);
    else if (event.type === "formdata") afterEvent(event, () => complete((event as FormDataEvent).formData));
    else host.hear(event);
  }

  function complete(data: FormData): void {
    // A form with a handler posts nothing itself, though that handler may.
    if (host.handlers().onSubmit && !model.store.getState().isSubmitting) return;
    bindings.catchUp();
    model.completeEntries(data, { names: host.names ?? ownNames, isBound: (name) => bindings.fields.has(name) });
  }

  /** Focuses the first invalid field, and says whether it could. With the option `reveal`, that takes a promise. */
  function focusError(form?: Element): boolean | Promise<boolean> {
    const { reveal } = host.handlers();
    const name = reveal && model.firstErrorName();
    if (!name) return targets.focusError(form);
    return (async () => {
      await reveal(name);
      // What `reveal` has asked a framework to show is on the page by the next task.
      if (!targets.focus(name)) await new Promise((resolve) => setTimeout(resolve));
      return model.isPaused || targets.focus(name) || targets.focusError(form);
    })();
  }

  /** By now the store has told of the end, and the render that enables the controls again has had its turn. */
  function finish(result: ParseResult<unknown> | undefined, form: Element | undefined): unknown {
    if (model.isPaused) return undefined;
    const report = (isFocused: boolean): unknown => {
      const isPointedOut = isFocused || !!host.handlers().onInvalid;
      if (!isPointedOut) targets.scrollToError(form);
      if (result && !result.success && !isPointedOut) warnOfUnseenErrors(model, targets, form);
      return result && host.finish?.(result);
    };
    const isFocused = focusError(form);
    return typeof isFocused === "boolean" ? report(isFocused) : isFocused.then(report);
  }

  function watchDocumentOf({ ownerDocument }: Element): void {
    blurs.presses.watch(ownerDocument);
    if (stopAwaitingRestore || ownerDocument.readyState === "complete" || !ownerDocument.defaultView) return;
    // On Back, a browser puts back what was entered once the page has loaded, and sends no event.
    stopAwaitingRestore = on(ownerDocument.defaultView, ["pageshow"], () => {
      stopAwaitingRestore!();
      setTimeout(() => bindings.catchUp());
    });
  }

  function setListening(isListening: boolean): void {
    if (isListening && typeof document !== "undefined") blurs.presses.watch(document);
    blurs.presses.setListening(isListening);
  }

  model.afterChange((refresh) => {
    if (refresh === "reset") blurs.noteReset(focusedBeside(forms.with()[0] ?? bindings.anyControl));
  });

  const store = pageStore(model, bindings, {
    blur: (path) => blurs.blur(model.nameOf(path)),
    submit: () => submits.submit(),
    async validate(paths) {
      bindings.catchUp("all");
      const isValid = await model.store.validate(paths);
      if (!isValid) await focusError();
      return isValid;
    },
    destroy() {
      host.release?.();
      bindings.unbindAll();
      forms.release();
      blurs.noteReset(undefined);
      setListening(false);
      stopAwaitingRestore?.();
      model.store.destroy();
    },
  });
  return { model, store, bindings, forms, submits, resets, targets, focusError, setListening, watchDocumentOf };
}
