import { joinPath, SchemaError, splitPath } from "@reliant/core";
import { declaredBelow, type Field } from "./fields";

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

/** Tells which field each cell of a header names. */
export class Names {
  /** How many columns the schema names. */
  readonly count: number;
  private readonly mapped = new Map<string, Field>();
  private readonly paths: Map<string, Field | undefined>;
  private readonly labels: Map<string, Field | undefined>;

  constructor(
    readonly root: Field,
    columns: Readonly<Record<string, string>> = {},
  ) {
    const fields = declaredBelow(root).filter((field) => field.filled);
    this.count = fields.length;
    this.paths = byName(fields, ({ path }) => joinPath(path));
    this.labels = byName(fields, ({ label }) => label);
    for (const [key, value] of Object.entries(columns)) {
      // People write such a map either way round, and the schema tells which side is the field.
      const [name, field] = this.exactly(value) ? [key, this.exactly(value)] : [value, this.exactly(key)];
      if (!field) {
        const known = fields.map(({ path }) => joinPath(path)).join(", ");
        throw new SchemaError(
          `The option "columns" maps "${key}" to "${value}", which is no field: there are ${known}`,
        );
      }
      this.mapped.set(simplify(name) || name, field);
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
