import { Interface, Make, Mod, Smart, type JsonLine } from "reliant-type";
import type { Definition } from "../editor/readDefinition";
import { isObject } from "../ui/definitions";
import type { FileSource, Job } from "./protocol";
import { isCsv, readFile, type Columns } from "./records";

type Sample = Record<string, unknown>;

const SAMPLE_SIZE = 1000;

/** What a column of text may stand for, with a value of each. Numbers come first, as 1 and 0 are booleans too. */
const cellTypes = [
  ["number", 0.5],
  ["boolean", true],
  ["date.iso", "2000-01-01"],
] as const;

/** A postcode, a phone number or a long id, which would lose digits as a number. */
const CODE = /^(0\d|\+|\d{16})/;

/** The first records of a file. In a CSV file, a column whose cells all read as one type has that type. */
async function sampleFile(source: FileSource, columns: Columns): Promise<Sample[]> {
  const records: unknown[] = [];
  for await (const batch of (await readFile(source, { ...columns, required: [] })).batches) {
    records.push(...batch.slice(0, SAMPLE_SIZE - records.length));
    if (records.length === SAMPLE_SIZE) break;
  }
  if (!records.length) throw new Error("The file has no records.");

  const isTable = await isCsv(source.file);
  const samples = (isTable ? records : records.map((line) => (line as JsonLine).value)).filter(isObject);
  if (!isTable) {
    if (!samples.length) throw new Error("No line is a JSON object. NDJSON has one object on each line.");
    return samples;
  }
  // Only the first column may go unnamed, as an exported index does.
  const lacksNames = samples.some((row) => row[""] && Object.keys(row)[0]);
  if (lacksNames || samples.length < records.length / 2)
    throw new Error("The first row does not name the columns of the rows below. Remove any title above the header.");
  return typeColumns(samples, source.locale);
}

/** Turns a column's cells into values of the first type that reads them all, or else leaves them as text. */
function readerOf(cells: unknown[], locale: string): (cell: unknown) => unknown {
  for (const [type, example] of cellTypes) {
    if (type === "number" && cells.some((cell) => CODE.test(cell as string))) continue;
    const { safeParse } = Make.field(type).withOptions({ loose: true, locale: locale || undefined });
    // A cell with two readings is of this type all the same, so that the stream refuses it and says why.
    if (cells.every((cell) => safeParse(cell).errors.every(({ code }) => code === "ambiguous")))
      return (cell) => safeParse(cell).data ?? example;
  }
  return (cell) => cell;
}

function typeColumns(rows: Sample[], locale: string): Sample[] {
  const columns = Object.keys(rows[0]!)
    .filter(Boolean)
    .map((name) => ({ name, read: readerOf(rows.map((row) => row[name]).filter(Boolean), locale) }));
  return rows.map((row) =>
    Object.fromEntries(columns.map(({ name, read }) => [name, row[name] ? read(row[name]) : undefined])),
  );
}

/** The fields of a definition. One is required if a record without it is refused. */
export function columnsOf(definition: Definition): Columns {
  const schema = Interface(definition, { maxErrors: Infinity });
  return { all: Mod.info(schema).fields, required: schema.safeParse({}).errors.map(({ path }) => String(path[0])) };
}

/** A definition for the job's file, if the job asks for one. */
export async function inferDefinition({ definition, infer }: Job, source: FileSource): Promise<Definition | undefined> {
  if (infer === "never") return undefined;
  const columns = columnsOf(definition);
  const samples = await sampleFile(source, columns);
  // A file that lacks a column or two is a faulty file of this kind, which is what the definition is there to find.
  const present = columns.all.filter((field) => samples.some((sample) => Object.hasOwn(sample, field)));
  if (infer === "unlessItFits" && present.length > columns.all.length / 2) return undefined;
  return Smart.fromSamples(samples) as Definition;
}
