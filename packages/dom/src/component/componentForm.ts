import { SchemaError, type Node as Tree, type ParseResult } from "@reliant/core";
import {
  createFormModel,
  followSchema,
  schemaTree,
  type FormModel,
  type FormStore,
  type PageSettings,
  type Path,
} from "@reliant/live";
import { browserSettings } from "../browser";
import { connectForm, type ConnectedForm } from "../form/connectForm";
import type { ErrorProps, ReliantFormOptions } from "../types";
import { learnFromInput } from "./freeControls";
import { warnOfDroppedRefs } from "./warnings";

/** What a component says about its form. */
export interface ComponentSetup {
  /** Makes the ids of its elements unique, and is the same on the server and in the browser. */
  readonly id: string;
  /** The form is as it was on a server, until the first `update` takes the browser's settings. */
  readonly startedOnServer: boolean;
  /** Whether the framework will reset the `<form>` by itself after this submit. */
  readonly resetsAfter?: (submit: SubmitEvent) => boolean;
}

/** The form of a React or Vue component, whose schema and options may be made afresh on each render. */
export class ComponentForm {
  readonly connected: ConnectedForm;
  readonly store: FormStore;
  /** The latest options. `update` applies them. */
  options: ReliantFormOptions;
  /** The controls that are not bound, and keep their own values. */
  private readonly free = new WeakSet<Element>();
  private readonly follow = followSchema();
  private tree: Tree;
  private page: PageSettings | undefined;
  /** The schema of a render that is not on the screen yet, and may never be. */
  private upcoming: { schema: unknown; preview?: FormModel } | undefined;

  constructor(
    schema: unknown,
    options: ReliantFormOptions,
    readonly setup: ComponentSetup,
  ) {
    this.options = options;
    this.tree = this.follow(schemaTree(schema));
    this.page = setup.startedOnServer ? undefined : browserSettings();
    this.connected = connectForm(createFormModel(this.tree, options, this.page ?? {}), {
      handlers: () => this.options,
      errorId: (name) => this.errorId(name),
      isFree: (control) => this.free.has(control),
      hear: (event) => this.hear(event),
    });
    const { store } = this.connected;
    const readerOf = (path: Path): FormStore => {
      const model = this.modelFor(path);
      return model === this.connected.model ? store : model.store;
    };
    this.store = {
      ...store,
      getField: (path) => readerOf(path).getField(path) as never,
      getFieldNames: (path = "") => readerOf(path).getFieldNames(path),
    };
  }

  /** The model that has this field: the form's own or, for one that only a render under way knows, a preview. */
  modelFor(path: Path): FormModel {
    const { model } = this.connected;
    const { upcoming } = this;
    if (!upcoming) return model;
    try {
      model.nameOf(path);
      return model;
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      const options = { ...this.options, initialValues: model.store.getState().values, reply: undefined };
      return (upcoming.preview ??= createFormModel(schemaTree(upcoming.schema), options, this.page ?? {}));
    }
  }

  /** A path as the store spells it. Throws if the schema has no such field. */
  nameOf(path: Path): string {
    return this.modelFor(path).nameOf(path);
  }

  errorId(name: string): string {
    return `${this.setup.id}-${name.replace(/\s/g, encodeURIComponent)}-error`;
  }

  errorProps(name: string): ErrorProps {
    return { id: this.errorId(name), "aria-live": "polite" };
  }

  /** Submits to `save`. `event` may be any event, or a framework's wrapper of one. */
  submitTo(save: (data: unknown) => unknown, event?: Partial<Event>): Promise<ParseResult<unknown>> {
    const native = ((event as { nativeEvent?: Event } | undefined)?.nativeEvent ?? event) as SubmitEvent | undefined;
    const submission = this.connected.submits.handleWith(save, native);
    if (native !== event) passOutcome(native!, event!);
    return submission;
  }

  /** Lets the children of a render ask for the fields of its schema. What is on the screen does not change. */
  previewSchema(schema: unknown): void {
    if (schema !== this.upcoming?.schema) this.upcoming = { schema };
  }

  /** Takes the latest schema. Listeners hear of it with the next `update`. */
  setSchema(schema: unknown): void {
    const tree = this.follow(schemaTree(schema));
    if (this.upcoming?.schema === schema) this.upcoming = undefined;
    if (tree === this.tree) return;
    this.tree = tree;
    this.connected.model.setSchema(tree);
  }

  /** Applies the latest options. */
  update(): void {
    const { model, targets } = this.connected;
    this.page ??= browserSettings();
    const hasReply = model.setOptions(this.options, this.page);
    // The errors of a reply may bring the render that makes their controls usable.
    if (hasReply && model.store.getState().submitCount) queueMicrotask(() => targets.focusError());
    warnOfDroppedRefs(this.connected, false);
  }

  /** Hears of an event of the `<form>` that has the form's props, before the page's own listeners do. */
  capture(event: Event, form: HTMLFormElement): void {
    this.connected.forms.keep(form);
    if (event.type !== "submit") return;
    warnOfDroppedRefs(this.connected, true);
    this.connected.submits.guard(event as SubmitEvent);
  }

  private hear(event: Event): void {
    if (event.type === "input") learnFromInput(this.connected, event, this.free);
    else if (this.setup.resetsAfter?.(event as SubmitEvent)) this.connected.resets.expectAutomaticReset(event);
  }
}

/** A framework's wrapper of an event keeps flags of its own, and routers go by those. */
export function passOutcome(native: Event, wrapper: Partial<Event>): void {
  if (native.defaultPrevented) wrapper.preventDefault?.();
  if (native.cancelBubble) wrapper.stopPropagation?.();
}
