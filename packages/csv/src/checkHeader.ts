import { SchemaError } from "@reliant/core";
import { joinPath } from "@reliant/core/values";
import type { Field } from "./fields";
import { HEADER_ROWS } from "./findHeader";
import type { Header } from "./header";
import type { ListedColumns, Names } from "./names";
import { REJECTS_COLUMNS } from "./rejectsFormat";

const MAX_LISTED = 40;
const MAX_NAME_LENGTH = 80;

const list = (names: readonly string[]): string =>
  names
    .slice(0, MAX_LISTED)
    .map((name) => JSON.stringify(name.slice(0, MAX_NAME_LENGTH)))
    .join(", ") + (names.length > MAX_LISTED ? ", …" : "");

const listFields = (fields: Field[]): string => list(fields.map(({ path }) => joinPath(path)));

/** The named columns that hold no field, with their positions. */
export function otherColumns({ names, fields, isRejects }: Header): [name: string, index: number][] {
  const first = isRejects ? REJECTS_COLUMNS.length : 0;
  return names.flatMap((name, index) => (name && !fields[index] && index >= first ? [[name, index]] : []));
}

/** What the schema does with keys that it does not name. */
export const unknownKeysOf = (root: Field): string | undefined => root.shapes[0]!.settings.unknownKeys;

function missingIn(group: Field, present: Field[]): Field[] {
  return group.declared.flatMap((field) => {
    const isPresent = present.some(({ path }) => field.path.every((key, depth) => path[depth] === key));
    if (!isPresent && !field.isRequired) return [];
    return field.declared.length ? missingIn(field, present) : isPresent ? [] : [field];
  });
}

function firstRepeated<Item>(items: Item[]): Item | undefined {
  const seen = new Set<Item>();
  return items.find((item) => seen.has(item) || !seen.add(item));
}

/** Throws if a list in the option `columns` could fill no record. */
export function checkListed({ fields }: ListedColumns, root: Field): void {
  const present = fields.filter((field): field is Field => !!field);
  const missing = missingIn(root, present);
  if (missing.length) throw new SchemaError(`The option "columns" lacks ${listFields(missing)}`);
  const doubled = firstRepeated(present.map(({ path }) => joinPath(path)));
  if (doubled !== undefined) throw new SchemaError(`The option "columns" has ${list([doubled])} twice`);
}

/** Throws if the rows under `header` could only be refused one by one, or be misread. */
export function checkHeader(header: Header, { root, count }: Names): void {
  const present = header.fields.filter((field): field is Field => !!field);
  const found = `The header, in row ${header.line}, is ${list(header.names)}`;
  const advice = 'The option "columns" maps other names to fields';

  if (count && !present.length) {
    const more = header.names.length === 1 ? ', and "delimiter" gives the character between cells' : "";
    throw new Error(
      `None of the first ${HEADER_ROWS} rows names any of the columns ${listFields(root.declared)}. ` +
        `Row ${header.line} is ${list(header.names)}. ${advice}${more}. ` +
        'For a file without a header, "columns" lists the field of each cell',
    );
  }

  const missing = missingIn(root, present);
  if (missing.length) {
    const subject =
      missing.length > 1 ? `The columns ${listFields(missing)} are` : `The column ${listFields(missing)} is`;
    throw new Error(`${subject} missing. ${found}. ${advice}`);
  }

  const others = otherColumns(header).map(([name]) => name);
  const kept = unknownKeysOf(root) === "keep" ? others : [];
  const doubled = firstRepeated([...present.map(({ path }) => joinPath(path)), ...kept]);
  if (doubled !== undefined) throw new Error(`The column ${list([doubled])} is there twice. ${found}`);

  if (others.length && unknownKeysOf(root) === "refuse")
    throw new Error(`The schema is strict, and has no field for ${list(others)}. ${found}. ${advice}`);
}
