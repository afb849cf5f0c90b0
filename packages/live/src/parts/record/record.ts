import { DependencyTracker } from "../../store/dependencies";
import type { FieldNode } from "../../store/fieldNode";
import type { Store } from "../../store/store";
import { Comparer } from "./compare";
import { Conflicts } from "./conflicts";
import { Identity } from "./identity";
import { RowOwners } from "./rowOwners";
import type { Save } from "./save";
import { Saves } from "./saves";
import { TypedText } from "./typedText";
import { Version } from "./version";

/** What the record needs of the other parts. */
export interface RecordHost {
  /** Missing fields start from their defaults. */
  readonly usesDefaults: boolean;
  /** Whether a list of plain values is edited as one value, as a group of checkboxes is. */
  isOneValue(list: FieldNode): boolean;
  afterMerge(): void;
}

/** What drafts, the undo history and a page hear of, in the middle of a change. */
export interface RecordListener {
  /** The form is about to start afresh with another record. */
  beforeSwitch?(): void;
  /** The server's copy is about to add, remove or move rows. */
  onRowsMerged?(): void;
  /** Somebody else has changed a field from `base` to `theirs`. */
  onTheirChange?(field: FieldNode, base: unknown, theirs: unknown): void;
}

/**
 * The one model of the record that a form edits: what the server last said (`base`), what is on its way there (`saves`),
 * and what the person has changed (the store's values). Submit, `autosave`, `keepDraft` and `setInitialValues` use it.
 */
export class StoredRecord {
  base = new Version(undefined);
  readonly saves: Saves;
  readonly conflicts: Conflicts;
  readonly typedText: TypedText;
  readonly comparer: Comparer;
  readonly owners: RowOwners;
  readonly listeners = new Set<RecordListener>();
  /** The record's id, once the server has given one. */
  id: string | undefined = undefined;
  /** Counts the times that a save began or ended, that the server's values came, or that a conflict was settled. */
  revision = 0;
  /** The record has not loaded, so the blanks around the person's edits are not its values. */
  isMissing = false;
  /** A draft has brought back edits whose base is in doubt. They wait for the person to edit or submit. */
  awaitsPerson = false;
  /** How many `autosave`s run. Only they can put right a save that a reset has overtaken. */
  autosaves = 0;
  /** The rows that were sent as new ones, and that the server's values have not shown yet. */
  readonly addedRows = new WeakSet<object>();
  /** What drafts have had of each new row. Another tab may have restored one, and saved the row first. */
  readonly draftedRows = new WeakMap<object, readonly unknown[]>();
  /** The saves that were under way when the form went on to another record, with the id of their own. */
  readonly leftBehind = new Map<Save, string | undefined>();
  /** The initial values without their defaults, if those are made afresh: a second record must not get the first one's id. */
  unseeded: { values: unknown } | undefined = undefined;

  constructor(
    readonly store: Store,
    readonly host: RecordHost,
  ) {
    this.comparer = new Comparer(new DependencyTracker(store.settings).newRun());
    this.owners = new RowOwners(new Identity(store.root.variants), this.comparer);
    this.saves = new Saves(store.root, this.comparer);
    this.conflicts = store.use(new Conflicts(store));
    this.typedText = store.use(new TypedText(store, (field) => this.baseOf(field)));
  }

  /** Whether the server may hold something other than what the form shows. */
  get hasUnsaved(): boolean {
    return this.store.root.counts.dirty > 0 || this.saves.fieldsInDoubt().size > 0;
  }

  /** Whether a save could overwrite what nobody meant to, so that only a person may start one. */
  get needsPerson(): boolean {
    return this.isMissing || this.awaitsPerson || this.conflicts.fields.length > 0;
  }

  /** The versions that have to follow the form's rows. */
  get versions(): Version[] {
    return [this.base, ...this.saves.open];
  }

  /** What the server last said of a field, wherever its row has moved since. */
  baseOf(field: FieldNode): unknown {
    return this.owners.valueIn(this.base, field);
  }

  /** Makes a version the clean state, and changes no value. */
  markClean(version = new Version(this.store.root.value)): void {
    this.base = version;
    this.store.tree.setInitial(version.values);
  }
}
