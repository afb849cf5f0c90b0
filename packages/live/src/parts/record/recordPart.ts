import type { FieldNode } from "../../store/fieldNode";
import type { EditKind, FormPart } from "../../store/part";
import type { Path } from "../../store/store";
import type { FormOptions } from "../../types";
import { getChanges } from "./changes";
import { Identity } from "./identity";
import { isLateAnswer, reset, setInitialValues } from "./load";
import type { StoredRecord } from "./record";
import { resetField, resolveConflict } from "./revert";

/** Keeps the record in step with the person's edits, and gives the store its methods. */
export function recordPart(record: StoredRecord): FormPart {
  const { store, saves } = record;
  let followsOption = false;
  return {
    methods: {
      reset: (values?: unknown) => reset(record, values),
      resetField: (path: Path) => store.change(() => resetField(record, store.find(path))),
      setInitialValues(values: unknown) {
        // Where the option says which record is open, the answer to a save of the last one must not bring that back.
        if (!followsOption || !isLateAnswer(record, values)) setInitialValues(record, values);
      },
      resolveConflict: (path: Path, side: string) => resolveConflict(record, store.find(path), side),
      getChanges: () => getChanges(store, store.root, saves.fieldsInDoubt()),
    },

    applyOptions(options: FormOptions & { reinitialize?: boolean }, differs) {
      followsOption = !!options.reinitialize;
      if (differs("identity")) record.owners.identity = new Identity(store.root.variants, options.identity);
    },

    beforeEdit(field: FieldNode, kind: EditKind) {
      if (kind === "rows") for (const version of record.versions) version.keepRows(field);
      else if (field.variants.opens) for (const version of record.versions) version.keepRowsIn(field);
    },

    onEdit(field: FieldNode, kind: EditKind) {
      saves.noteEdit();
      record.awaitsPerson &&= store.isRestoring;
      if (kind === "value" && field.variants.opens) for (const version of record.versions) version.noteReplaced(field);
    },
  };
}
