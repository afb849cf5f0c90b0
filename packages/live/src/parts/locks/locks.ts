import { SchemaError } from "@reliant/core";
import { splitPath } from "@reliant/core/values";
import { isWithin, readPattern, type PathPattern } from "../../schema/pathPattern";
import type { FieldNode } from "../../store/fieldNode";
import type { FieldDraft, FormPart } from "../../store/part";
import type { Store } from "../../store/store";
import type { FormOptions } from "../../types";

type Lock = "disabled" | "readOnly";

/** The options `disabled` and `readOnly`. A lock keeps a person from editing; the value is still checked and sent. */
export class Locks implements FormPart {
  private readonly locked = new Map<Lock, readonly PathPattern[]>();

  constructor(private readonly store: Store) {}

  applyOptions(options: FormOptions, differs: (option: Lock) => boolean): void {
    const { root, tree } = this.store;
    for (const lock of ["disabled", "readOnly"] as const) {
      if (!differs(lock) || (!options[lock] && !this.locked.has(lock))) continue;
      const paths = options[lock] === true ? [""] : options[lock] || [];
      if (!Array.isArray(paths)) throw new SchemaError(`The option ${lock} takes true, or a list of paths`);
      this.locked.set(
        lock,
        paths.map((path) => readPattern(root.variants, path, lock)),
      );
      root.each(tree.noteChanged);
    }
  }

  fieldState(state: FieldDraft, field: FieldNode | undefined): void {
    const isLocked = (lock: Lock): boolean =>
      !!this.locked.get(lock)?.some((pattern) => isWithin(pattern, splitPath(state.name)));
    const place = field?.branch ?? field?.variants.declared[0];
    state.disabled = isLocked("disabled");
    state.readOnly = isLocked("readOnly") || !!place?.isReadOnly;
  }
}
