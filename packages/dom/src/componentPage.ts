import { isData, isEqual, SchemaError, type Node as Tree, type ParseResult } from "@reliant/core";
import { followSchema, formRoot, schemaTree, showReply } from "@reliant/live";
import { browserSettings, type BrowserSettings } from "./browser";
import { Page, type Handler } from "./page";
import type { ErrorProps, ReliantFormOptions } from "./types";
import { listOf } from "./values";

/** What HTML from a server must say about a control, so that it works before any script has run. */
export interface Markup {
  readonly checked?: true;
  readonly value?: string | string[];
  readonly aria: { "aria-invalid"?: true; "aria-required"?: true };
}

const pages = new WeakMap<object, ComponentPage>();

/** The page behind a form that `useReliantForm` made, or behind its store. */
export function pageOf(form: object | undefined): ComponentPage {
  const page = form && pages.get((form as { store?: object }).store ?? form);
  if (!page) throw new SchemaError("Expected a form from useReliantForm, given directly or provided from above");
  return page;
}

/** Compares by structure, and takes any two functions for the same, as a render makes them afresh. */
function isAlike(a: unknown, b: unknown, depth = 10): boolean {
  if (a === b || (typeof a === "function" && typeof b === "function")) return true;
  const [left, right] = [a, b].map((one) => (one instanceof Set || one instanceof Map ? [...one] : one));
  if (!depth || !isData(left) || !isData(right)) return isEqual(left, right, 0);
  const keys = Object.keys(left);
  return keys.length === Object.keys(right).length && keys.every((key) => isAlike(left[key], right[key], depth - 1));
}

/** The page of a React or Vue component, whose schema and options may be made afresh on each render. */
export class ComponentPage extends Page {
  /** The latest options. `update` applies them. */
  options: ReliantFormOptions;
  /** There are none on a server, nor during hydration. */
  private browser: BrowserSettings | undefined;
  private applied: ReliantFormOptions;
  private tree: Tree;
  private readonly follow: (tree: Tree) => Tree;
  private submitsAtReply = 0;

  /** A form that `startedOnServer` is as it was there, until the first `update` takes the browser's settings. */
  constructor(
    schema: unknown,
    options: ReliantFormOptions,
    private readonly id: string,
    protected readonly startedOnServer: boolean,
  ) {
    const follow = followSchema();
    const tree = follow(schemaTree(schema));
    const browser = startedOnServer ? undefined : browserSettings();
    super(tree, options, browser ?? {});
    this.follow = follow;
    this.tree = tree;
    this.browser = browser;
    this.options = this.applied = options;
    pages.set(this.store, this);
  }

  /** Makes a submit handler that gives the output of a valid form to `save`. */
  readonly handleSubmit =
    (save: Handler) =>
    (event?: Pick<Event, "preventDefault">): Promise<ParseResult<unknown>> => {
      if (event) this.prevent(event);
      return this.submit(
        () => save,
        (event as { target?: Element } | undefined)?.target?.closest?.("form") ?? undefined,
      );
    };

  errorId(name: string): string {
    return `${this.id}-${name.replace(/\s/g, encodeURIComponent)}-error`;
  }

  errorProps(name: string): ErrorProps {
    return { id: this.errorId(name), "aria-live": "polite" };
  }

  /** The markup of a field's control, or of its box that offers `offered`. */
  markup(name: string, offered: unknown): Markup {
    const { value, kind, error, required } = this.store.getField(name);
    const isBox = offered !== undefined || kind === "boolean";
    const aria: Markup["aria"] = {};
    if (error) aria["aria-invalid"] = true;
    if (required && !(isBox && kind === "array")) aria["aria-required"] = true;
    const rows = listOf(value);
    if (!rows.length || rows[0] instanceof Blob) return { aria };
    const translator = this.translator(name);
    if (isBox) return translator.has(value, offered ?? true) ? { aria, checked: true } : { aria };
    return { aria, value: translator.isList ? rows.map((row) => translator.text(row)) : translator.text(value) };
  }

  /** Takes the latest schema. Nobody is told before the next change, so this may run during a render. */
  setSchema(schema: unknown): void {
    const tree = this.follow(schemaTree(schema));
    if (tree !== this.tree) this.form.change(() => this.form.setPlace(formRoot((this.tree = tree))), true);
  }

  /** Applies what differs in the latest options, so that a call such as `setLocale` stands until then. */
  update(): void {
    const { form, options, applied } = this;
    const differs = (option: keyof ReliantFormOptions): boolean => !isAlike(options[option], applied[option]);
    const browser = (this.browser ??= browserSettings());
    const timeZone = options.timeZone ?? browser.timeZone;
    const { submitCount } = form.snapshots;
    this.applied = options;
    form.change(() => {
      if (differs("mode")) form.setMode(options.mode);
      form.setLocale(differs("locale") ? options.locale : form.graph.locale, browser.lang);
      if (timeZone !== this.timeZone) form.setTimeZone((this.timeZone = timeZone));
      if (differs("context")) form.setContext(options.context);
      else if (form.graph.context.value === applied.context) form.graph.context.value = options.context;
      if (options.reinitialize && !isEqual(options.initialValues, applied.initialValues))
        this.store.setInitialValues(options.initialValues);
      // A second submit may get the same answer as the first.
      if (
        options.reply &&
        options.reply !== applied.reply &&
        (differs("reply") || submitCount !== this.submitsAtReply)
      ) {
        this.submitsAtReply = submitCount;
        showReply(form, options.reply);
        if (submitCount) this.focusError();
      }
    });
  }

  protected handler(): Handler {
    return this.options.onSubmit;
  }
}
