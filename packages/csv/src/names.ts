import { SchemaError } from "@reliant/core";
import { joinPath, splitPath } from "@reliant/core/values";
import { declaredBelow, type Field } from "./fields";
import type { CsvOptions } from "./options";

/** No header names a field that lies deeper than this. */
const MAX_PATH_LENGTH = 20;

/** A name without what people vary: its case, and the spaces and signs between its words. */
const simplify = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_.\p{Pd}\p{Cf}]/gu, "");

/** Fields by name. A name that fits two of them stands for neither. */
function byName(fields: Field[], nameOf: (field: Field) => string | undefined): Map<string, Field | undefined> {
  const known = new Map<string, Field | undefined>();
  for (const field of fields) {
    const name = simplify(nameOf(field) ?? "");
    if (name) known.set(name, known.has(name) ? undefined : field);
  }
  return known;
}

/** The columns of a file without a header. One that is skipped has no field, and a blank name. */
export interface ListedColumns {
  readonly names: readonly string[];
  readonly fields: readonly (Field | undefined)[];
}

const isList = (columns: CsvOptions["columns"]): columns is readonly (string | null)[] => Array.isArray(columns);

/** Tells which field each cell of a header names. */
export class Names {
  /** How many columns the schema names. */
  readonly count: number;
  readonly listed: ListedColumns | undefined = undefined;
  private readonly mapped = new Map<string, Field>();
  private readonly paths: Map<string, Field | undefined>;
  private readonly labels: Map<string, Field | undefined>;

  constructor(
    readonly root: Field,
    columns: CsvOptions["columns"] = {},
  ) {
    const fields = declaredBelow(root).filter((field) => field.filled);
    this.count = fields.length;
    this.paths = byName(fields, ({ path }) => joinPath(path));
    this.labels = byName(fields, ({ label }) => label);
    const refuse = (what: string): never => {
      const known = fields.map(({ path }) => joinPath(path)).join(", ");
      throw new SchemaError(`The option "columns" ${what}, which is no field: there are ${known}`);
    };
    if (isList(columns)) {
      this.listed = {
        names: columns.map((name) => name ?? ""),
        fields: columns.map((name) => (name === null ? undefined : (this.exactly(name) ?? refuse(`has "${name}"`)))),
      };
      return;
    }
    for (const [key, value] of Object.entries(columns)) {
      // People write such a map either way round, and the schema tells which side is the field.
      const [name, field] = this.exactly(value) ? [key, this.exactly(value)] : [value, this.exactly(key)];
      this.mapped.set(simplify(name) || name, field ?? refuse(`maps "${key}" to "${value}"`));
    }
  }

  /** The field of each cell. A field that `columns` finds takes no other column. */
  match(header: readonly string[]): (Field | undefined)[] {
    const mapped = header.map((name) => this.mapped.get(simplify(name) || name));
    const taken = new Set(mapped);
    return header.map((name, index) => {
      if (mapped[index] || !name) return mapped[index];
      const simple = simplify(name);
      const field = this.exactly(name) ?? (this.paths.get(simple) ?? this.labels.get(simple))?.filled;
      return taken.has(field) ? undefined : field;
    });
  }

  private exactly(name: string): Field | undefined {
    const own = this.root.child(name)?.filled;
    const path = splitPath(name);
    return own ?? (path.length && path.length <= MAX_PATH_LENGTH ? this.root.at(path)?.filled : undefined);
  }
}
