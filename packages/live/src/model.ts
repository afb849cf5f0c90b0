import type { ParseResult } from "@reliant/core";
import { parseSync } from "@reliant/core/checks";
import type { Node as Tree } from "@reliant/core/tree";
import { readKey, writeKey, type Bag } from "@reliant/core/values";
import { publicStore } from "./createForm";
import { followOptions, type FollowedOptions } from "./followOptions";
import { Form } from "./form";
import type { FormPage } from "./page";
import { getChanges } from "./parts/record/changes";
import { setInitialValues } from "./parts/record/load";
import { endSave } from "./parts/record/send";
import type { SubmitRequest } from "./parts/submit/submit";
import { formRoot } from "./schema/leniency";
import { ValueType } from "./schema/valueType";
import type { FieldNode } from "./store/fieldNode";
import type { Path, Store } from "./store/store";
import type { FormStore, PageSettings } from "./types";
import { keysOfName } from "./wire/fieldNames";
import { completeEntries, type PostingPage } from "./wire/encode";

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

  /** Calls `listener` when the server's copy of the record is about to move rows. */
  onRowsMerged(listener: () => void): void;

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

  /** The name of the first field that shows an error, in the order of the schema. */
  firstErrorName(): string | undefined;

  /** Notes that the page has a control for this field. */
  noteControl(name: string): void;
  /** Lets the form ask its page what only a page knows. */
  setPage(page: FormPage): void;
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
  /** Notes that the submit which was just sent goes to a framework's action, and then that this has ended well. */
  noteAction(hasEnded: boolean): void;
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

function afterChange(store: Store, listener: (refresh: Refresh | undefined) => void): void {
  const settingsNow = (): unknown[] => [store.settings.locale, store.settings.defaultLocale, store.settings.origin];
  let { resets } = store;
  let settings = settingsNow();
  store.waiters.add(() => {
    const isReset = resets !== store.resets;
    const differ = settingsNow().some((setting, index) => setting !== settings[index]);
    resets = store.resets;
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
export function createFormModel(schema: Tree, options: FollowedOptions, page: PageSettings): FormModel {
  const form = new Form(formRoot(schema), options, page);
  const { store, display, rules, rows, record, serverErrors, submit } = form;
  const { tree, snapshots, settings } = store;
  const keysOf = (name: string): readonly string[] => snapshots.at(name).keys;

  function write(field: FieldNode, value: unknown, initial: unknown): void {
    if (field.place?.isComputed) return;
    store.change(() => {
      field.initial = initial;
      tree.write(field, value);
      tree.toCheck.add(field);
    });
  }

  return {
    store: publicStore(form),
    batch: (apply, quietly) => store.change(apply, quietly),
    afterChange: (listener) => afterChange(store, listener),
    onRowsMerged: (listener) => void record.listeners.add({ onRowsMerged: listener }),

    nameOf: (path) => snapshots.at(path).name,
    keysOfName: (name) => keysOfName(store.root.variants, name),
    typeOf(name) {
      const field = store.find(name);
      return new ValueType(field?.variants ?? tree.variantsAt(keysOf(name)), settings, field);
    },
    identityOf: (name) => store.find(name),
    nameOfIdentity: (identity) => ((identity as FieldNode).removed ? undefined : (identity as FieldNode).name),
    isEdited: (name) => !!store.find(name)?.edited,
    isValid(name) {
      const field = store.find(name);
      return !field || (!field.counts.pending && !serverErrors.allIssues(field).length);
    },
    shownErrors: display.messages,

    firstErrorName() {
      let first: string | undefined;
      store.root.each(({ name }) => (first ??= name && display.messages.has(name) ? name : undefined));
      return first;
    },

    noteControl(name) {
      const field = store.find(name);
      if (field) display.noteControl(field);
    },
    setPage(formPage) {
      record.typedText.isTypingIn = formPage.isTypingIn;
      form.page = formPage;
    },
    startFrom: (name, value) => store.change(() => write(tree.make(keysOf(name)), value, value)),
    lend(name, lent) {
      const field = tree.make(keysOf(name));
      const { value, initial } = field;
      write(field, lent, lent);
      return () => {
        if (!field.removed && field.value === lent && field.initial === lent) write(field, value, initial);
      };
    },
    arrangeRows: (name, wanted) => rows.arrange(keysOf(name), wanted as (FieldNode | undefined)[]),
    changesIn: (name) => getChanges(store, store.find(name), record.saves.fieldsInDoubt()),
    setValuesIn: (name, values) => store.setValues(values, keysOf(name)),
    setInitialValuesIn: (name, values) =>
      setInitialValues(record, withValueAt(store.root.initial, keysOf(name), values)),

    submit: (request) => submit.submit(request),
    checkNow: () => submit.checkNow(),
    noteSent: (continues) => submit.noteSent(continues),
    noteAction(hasEnded) {
      const { last } = record.saves;
      if (last?.kind !== "post") return;
      if (hasEnded) return endSave(record, last, "saved");
      store.change(() => {
        last.isAction = true;
        record.revision++;
      });
    },
    abandon: () => submit.abandoned(),
    completeEntries: (data, posting) => completeEntries(store, data, posting),
    parse(values) {
      const { place, locale, defaultLocale, origin, context } = settings;
      const { translate } = options;
      return parseSync(place, values, { locale, defaultLocale, origin, translate, context: context.value });
    },

    setSchema: (next) => store.change(() => store.setSchema(formRoot(next)), true),
    setOptions: followOptions(form, options),
    setMode: (mode) => display.setMode(mode),
    setPaused: (paused) => rules.setPaused(paused),
    get isPaused() {
      return rules.isPaused;
    },
  };
}
