import { parseSync, readKey, writeKey, type Bag, type Node as Tree, type ParseResult } from "@reliant/core";
import { keysOfName } from "../fieldNames";
import { completeEntries, type PostingPage } from "../postedEntries";
import type { Cell } from "./cell";
import { getChanges } from "./changes";
import { startForm, storeOf } from "./createForm";
import { followOptions, type FollowedOptions } from "./followOptions";
import { Form, type Path } from "./form";
import { formRoot } from "./leniency";
import { setInitialValues } from "./restart";
import { arrangeRows } from "./rows";
import { allIssues } from "./shown";
import { abandoned, checkNow, noteSent, submit, type SubmitRequest } from "./submission";
import type { FormStore, PageSettings } from "./types";
import { ValueType } from "./valueType";

/** A field itself, whatever its name. It stays with its row when that moves. */
export type FieldIdentity = object;

/** A change that alters what controls should show, even where the values stay the same. */
export type Refresh = "reset" | "settings";

/** All that the DOM layer may know of a form: the public store, and what a page needs besides. */
export interface FormModel {
  readonly store: FormStore;
  /** Runs `apply` as one change. With `quietly`, listeners hear of it with the next. */
  batch(apply: () => void, quietly?: boolean): void;
  /** Calls `listener` after each change, when the store's own listeners have heard of it. */
  afterChange(listener: (refresh: Refresh | undefined) => void): void;

  /** A path as the store spells it. Throws if the schema has no such field. */
  nameOf(path: Path): string;
  /** The path that the name of a control spells, if the schema declares that field. */
  keysOfName(name: string): string[] | undefined;
  typeOf(name: string): ValueType;
  /** A row that is not there has none. */
  identityOf(name: string): FieldIdentity | undefined;
  /** The name that a field has now. It has none once its row is removed. */
  nameOfIdentity(identity: FieldIdentity): string | undefined;
  isEdited(name: string): boolean;
  isValid(name: string): boolean;
  /** The first shown message of each field, with the form's own under `""`. */
  readonly shownErrors: ReadonlyMap<string, string>;

  /** Notes that a control hides this field's text, so that it is never stored. */
  conceal(name: string): void;
  /** Gives a field a value that is no edit, and that it is not dirty with. */
  startFrom(name: string, value: unknown): void;
  /** As `startFrom`, until the function that it gives is called. */
  lend(name: string, value: unknown): () => void;
  /** Makes a list these rows. `undefined` is a new one. */
  arrangeRows(name: string, rows: readonly (FieldIdentity | undefined)[]): void;
  changesIn(name: string): unknown;
  setValuesIn(name: string, values: unknown): void;
  setInitialValuesIn(name: string, values: unknown): void;

  /** Submits, or joins the submit that is running. */
  submit(request: SubmitRequest): Promise<ParseResult<unknown>>;
  /** Shows all errors and starts all checks. Gives the result, unless that has to be awaited. */
  checkNow(): ParseResult<unknown> | undefined;
  /** Notes a valid submit that something else sends. One that `continues` another is not counted again. */
  noteSent(continues: boolean): void;
  /** The result of a submit that was given up. */
  abandon(): ParseResult<unknown>;
  /** Makes `data` spell the form's values. */
  completeEntries(data: FormData, page: PostingPage): void;
  /** Judges other values than the form's own, as the form would. */
  parse(values: unknown): ParseResult<unknown>;

  /** Goes on with another schema, and the same values. Listeners hear of it with the next change. */
  setSchema(tree: Tree): void;
  /** Applies what differs in the options, and says whether they bring a new reply. */
  setOptions(options: FollowedOptions, page: PageSettings): boolean;
  setMode(mode: FollowedOptions["mode"]): void;
  /** While a form is paused, no async rule runs. */
  setPaused(paused: boolean): void;
  readonly isPaused: boolean;
}

function afterChange(form: Form, listener: (refresh: Refresh | undefined) => void): void {
  const { graph } = form;
  const settingsNow = (): unknown[] => [graph.locale, graph.defaultLocale, graph.origin];
  let { resets } = form;
  let settings = settingsNow();
  form.waiters.add(() => {
    const isReset = resets !== form.resets;
    const differ = settingsNow().some((setting, index) => setting !== settings[index]);
    resets = form.resets;
    if (differ) settings = settingsNow();
    if (isReset) listener("reset");
    else listener(differ ? "settings" : undefined);
  });
}

function withValueAt(container: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const changed = Array.isArray(container) || (container == null && /^\d+$/.test(key)) ? [] : {};
  Object.assign(changed, container as Bag);
  writeKey(changed, key, withValueAt(readKey(container, key), rest, value));
  return changed;
}

/** Makes the form of a page. */
export function createFormModel(tree: Tree, options: FollowedOptions, page: PageSettings): FormModel {
  const form = new Form(formRoot(tree), true);
  startForm(form, options, page);
  const { graph, snapshots } = form;
  const keysOf = (name: string): readonly string[] => snapshots.handleOf(name).keys;

  function write(cell: Cell, value: unknown, initial: unknown): void {
    form.change(() => {
      cell.initial = initial;
      graph.cells.write(cell, value);
      graph.cells.toCheck.add(cell);
    });
  }

  return {
    store: storeOf(form, () => ({})),
    batch: (apply, quietly) => form.change(apply, quietly),
    afterChange: (listener) => afterChange(form, listener),

    nameOf: (path) => snapshots.handleOf(path).name,
    keysOfName: (name) => keysOfName(form.root.shape, name),
    typeOf: (name) => new ValueType(form.find(name)?.shape ?? snapshots.shapeAt(keysOf(name)), graph),
    identityOf: (name) => form.find(name),
    nameOfIdentity: (identity) => ((identity as Cell).removed ? undefined : (identity as Cell).name),
    isEdited: (name) => !!form.find(name)?.edited,
    isValid(name) {
      const cell = form.find(name);
      return !cell || (!cell.counts.pending && !allIssues(cell).length);
    },
    shownErrors: snapshots.messages,

    conceal(name) {
      const cell = form.find(name);
      if (cell) cell.isConcealed = true;
    },
    startFrom: (name, value) => form.change(() => write(graph.cells.make(keysOf(name)), value, value)),
    lend(name, lent) {
      const cell = graph.cells.make(keysOf(name));
      const { value, initial } = cell;
      write(cell, lent, lent);
      return () => {
        if (!cell.removed && cell.value === lent && cell.initial === lent) write(cell, value, initial);
      };
    },
    arrangeRows: (name, rows) => arrangeRows(form, keysOf(name), rows as (Cell | undefined)[]),
    changesIn: (name) => getChanges(form, form.find(name)),
    setValuesIn: (name, values) => form.setValues(values, keysOf(name)),
    setInitialValuesIn: (name, values) => setInitialValues(form, withValueAt(form.root.initial, keysOf(name), values)),

    submit: (request) => submit(form, request),
    checkNow: () => checkNow(form),
    noteSent: (continues) => noteSent(form, continues),
    abandon: () => abandoned(form),
    completeEntries: (data, posting) => completeEntries(form, data, posting),
    parse(values) {
      const { place, locale, defaultLocale, origin, context } = graph;
      return parseSync(place, values, { locale, defaultLocale, origin, context: context.value });
    },

    setSchema: (next) => form.change(() => form.setPlace(formRoot(next)), true),
    setOptions: followOptions(form, options),
    setMode: (mode) => form.setMode(mode),
    setPaused: (paused) => form.setPaused(paused),
    get isPaused() {
      return graph.paused;
    },
  };
}
