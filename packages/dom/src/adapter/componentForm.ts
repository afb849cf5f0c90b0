import { SchemaError } from "@reliant/core";
import type { Node as Tree } from "@reliant/core/tree";
import { createFormModel, followSchema, schemaTree, type FormModel, type PageSettings, type Path } from "@reliant/live";
import { browserSettings } from "../browser";
import { connectForm, type ConnectedForm } from "../form/connectForm";
import type { ReliantFormOptions } from "../types";
import { learnFromInput } from "./freeControls";
import type { FormSetup } from "./types";
import { warnOfDroppedRefs } from "./warnings";

/** Keeps a form in step with a component, whose schema and options may be made afresh on each render. */
export class ComponentForm {
  readonly connected: ConnectedForm;
  /** The controls that are not bound, and keep their own values. */
  private readonly free = new WeakSet<Element>();
  private readonly follow = followSchema();
  private tree: Tree;
  private page: PageSettings | undefined;
  /** The schema of a render that is not on the screen yet, and may never be. */
  private upcoming: { schema: unknown; preview?: FormModel } | undefined;

  constructor(
    private schema: unknown,
    public options: ReliantFormOptions,
    readonly setup: FormSetup,
  ) {
    this.tree = this.follow(schemaTree(schema));
    this.page = setup.startedOnServer ? undefined : browserSettings();
    this.connected = connectForm(createFormModel(this.tree, options, this.page ?? {}), {
      handlers: () => this.options,
      errorId: (name) => this.errorId(name),
      isFree: (control) => this.free.has(control),
      hear: (event) => this.hear(event),
    });
  }

  /** The form is on a screen that has no DOM, as in React Native. */
  get isNative(): boolean {
    return typeof document === "undefined" && !this.setup.startedOnServer;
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

  errorId(name: string): string {
    return `${this.setup.id}-${name.replace(/\s/g, encodeURIComponent)}-error`;
  }

  readonly mount = (): (() => void) => {
    this.setMounted(true);
    return () => this.setMounted(false);
  };

  readonly preview = (schema: unknown): void => {
    if (schema !== this.upcoming?.schema) this.upcoming = { schema };
  };

  readonly commit = (schema: unknown, options: ReliantFormOptions): void => {
    this.options = options;
    if (this.upcoming?.schema === schema) this.upcoming = undefined;
    if (schema === this.schema) return;
    const tree = this.follow(schemaTree(schema));
    this.schema = schema;
    if (tree === this.tree) return;
    this.tree = tree;
    this.connected.model.setSchema(tree);
  };

  readonly update = (schema: unknown, options: ReliantFormOptions): void => {
    const { model, focusError } = this.connected;
    this.commit(schema, options);
    this.page ??= browserSettings();
    const hasReply = model.setOptions(options, this.page);
    // The errors of a reply may bring the render that makes their controls usable.
    if (hasReply && model.store.getState().submitCount) queueMicrotask(focusError);
    warnOfDroppedRefs(this.connected, false);
  };

  private setMounted(isMounted: boolean): void {
    this.connected.model.setPaused(!isMounted);
    this.connected.setListening(isMounted);
  }

  private hear(event: Event): void {
    if (event.type === "input") learnFromInput(this.connected, event, this.free);
    else if (this.setup.resetsAfter?.(event as SubmitEvent)) this.connected.resets.expectAutomaticReset(event);
  }
}
