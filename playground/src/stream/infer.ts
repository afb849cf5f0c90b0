import { Interface, Live, Make, Mod, Smart, type InterfaceSchema, type JsonLine } from "reliant-type";
import type { CsvRow } from "reliant-type/csv";
import type { Definition } from "../editor/readDefinition";
import { isObject } from "../ui/isObject";
import type { FileSource, Job } from "./protocol";
import { isCsv, readFile } from "./records";

type Sample = Record<string, unknown>;

const SAMPLE_SIZE = 1000;

/** What a column of text may stand for, with a value of each. Numbers come first, as 1 and 0 are booleans too. */
const cellTypes = [
  ["number?", 0.5],
  ["boolean?", true],
  ["date.iso?", "2000-01-01"],
] as const;

/** A postcode, a phone number or a long id, which would lose digits as a number. */
const CODE = /^(0\d|\+|\d{16})/;

/** A schema that takes every column of a table as this type. */
const tableOf = (type: "string" | "string?" | (typeof cellTypes)[number][0]): InterfaceSchema =>
  Make.record("string", type).withOptions({ maxErrors: Infinity });

async function firstRecords(source: FileSource, schema: InterfaceSchema): Promise<(CsvRow | JsonLine)[]> {
  const records: unknown[] = [];
  for await (const batch of (await readFile(source, schema)).batches) {
    records.push(...batch.slice(0, SAMPLE_SIZE - records.length));
    if (records.length === SAMPLE_SIZE) break;
  }
  if (!records.length) throw new Error("The file has no records.");
  return records as (CsvRow | JsonLine)[];
}

const objectsIn = (records: (CsvRow | JsonLine)[]): Sample[] => records.map(({ value }) => value).filter(isObject);

/** The first rows of a CSV file, in which a column whose cells all read as one type has that type. */
async function sampleTable(source: FileSource): Promise<Sample[]> {
  const rows = await firstRecords(source, tableOf("string?"));
  const samples = objectsIn(rows);
  const names = new Set(samples.flatMap(Object.keys));
  if (samples.length < rows.length / 2)
    throw new Error("The first row does not name the columns of the rows below. Remove any title above the header.");

  for (const [type, example] of cellTypes) {
    const schema = tableOf(type);
    const stream = Live.stream(schema);
    const typedRows = (await firstRecords(source, schema)).filter(({ value }) => isObject(value));
    // A cell with two readings is of this type all the same, so that the stream refuses it and says why.
    const faults = typedRows.flatMap((row) => stream.validate(row).issues).filter(({ code }) => code !== "ambiguous");
    const misfits = new Set(faults.map(({ path }) => path[0]));
    const typed = objectsIn(typedRows);
    for (const name of names) {
      const holdsCodes = type === "number?" && samples.some((sample) => CODE.test(`${sample[name]}`));
      if (misfits.has(name) || holdsCodes) continue;
      names.delete(name);
      samples.forEach((sample, index) => {
        const value = typed[index]![name];
        if (value !== undefined) sample[name] = schema.is({ value }) ? value : example;
      });
    }
  }
  return withEmptyColumns(source, samples);
}

/** A column that is blank in all the samples may have values further down, so it is kept, as text. */
async function withEmptyColumns(source: FileSource, [first, ...others]: Sample[]): Promise<Sample[]> {
  const [header = {}] = objectsIn(await firstRecords(source, tableOf("string")));
  const isEmpty = (name: string): boolean => others.every((sample) => !Object.hasOwn(sample, name));
  const cells = Object.keys(header).flatMap((name) =>
    Object.hasOwn(first!, name) ? [[name, first![name]]] : isEmpty(name) ? [[name, ""]] : [],
  );
  return [Object.fromEntries(cells), ...others];
}

async function sampleLines(source: FileSource): Promise<Sample[]> {
  const samples = objectsIn(await firstRecords(source, Interface({})));
  if (!samples.length) throw new Error("No line is a JSON object. NDJSON has one object on each line.");
  return samples;
}

/** A file that lacks a column or two is a faulty file of this kind, which is what the definition is there to find. */
async function fits(source: FileSource, definition: Definition): Promise<boolean> {
  const schema = Interface(definition);
  const { fields } = Mod.info(schema);
  // A header that names none of the fields throws. Any other fault comes up again when the file is sampled.
  const samples = objectsIn(await firstRecords(source, Mod.partial(schema)).catch(() => []));
  return fields.filter((field) => samples.some((sample) => Object.hasOwn(sample, field))).length > fields.length / 2;
}

/** A definition for the job's file, if the job asks for one. */
export async function inferDefinition({ definition, infer }: Job, source: FileSource): Promise<Definition | undefined> {
  if (infer === "never" || (infer === "unlessItFits" && (await fits(source, definition)))) return undefined;
  return Smart.fromSamples(
    await ((await isCsv(source.file)) ? sampleTable(source) : sampleLines(source)),
  ) as Definition;
}
