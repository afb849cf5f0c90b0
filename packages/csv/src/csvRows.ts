import { SchemaError, type InterfaceSchema } from "@reliant/core";
import { rootPlace } from "@reliant/core/checks";
import { treeOf } from "@reliant/core/tree";
import { chunksOf, type Bytes } from "@reliant/live";
import { checkHeader, checkListed } from "./checkHeader";
import { decode, EncodingError } from "./decode";
import { Field } from "./fields";
import { findHeader } from "./findHeader";
import { listedHeader } from "./listedHeader";
import { Names } from "./names";
import { oneByOne } from "./oneByOne";
import { openingOf } from "./opening";
import { checkOptions, type CsvOptions } from "./options";
import type { CsvRow } from "./row";
import { Table } from "./table";

function rootOf(schema: unknown): Field {
  const tree = treeOf(schema);
  const root = tree && new Field([rootPlace(tree)]);
  if (root?.isGroup && !root.isList) return root;
  throw new SchemaError("csvRows takes the file, then the schema of one row, such as one from Interface");
}

async function* batchesOf(input: Bytes, names: Names, options: CsvOptions): AsyncGenerator<CsvRow[], void, undefined> {
  const texts = decode(chunksOf(input, "csvRows"), options.encoding);
  try {
    const opening = await openingOf(texts, options.delimiter);
    const { listed } = names;
    const { header, splitter, rows } = await (listed
      ? listedHeader(opening, listed, names, !!options.shortRows)
      : findHeader(opening, names));
    if (!listed) checkHeader(header, names);
    const table = new Table(names.root, header, splitter.delimiter, options);
    yield table.read(rows, false);
    try {
      for await (const text of texts) yield table.read(splitter.push(text), false);
    } catch (error) {
      // The rows before a failure come out whether or not they were being held back.
      yield table.read(splitter.flush(), true);
      throw error instanceof EncodingError ? new EncodingError(error.encoding, table.line) : error;
    }
    yield table.read(splitter.flush(true), true);
  } finally {
    await texts.return();
  }
}

/**
 * Reads a CSV file for a stream: finds its delimiter and header, and converts each cell to its field's type.
 * A row that cannot be read is invalid there, and the rest go on.
 * @example for await (const payment of Live.stream(Payment).through(csvRows(file, Payment))) await save(payment);
 */
export function csvRows<Output, Input>(
  input: Bytes,
  schema: InterfaceSchema<Output, Input>,
  options: CsvOptions = {},
): AsyncGenerator<CsvRow, void, undefined> {
  const root = rootOf(schema);
  checkOptions(options);
  const names = new Names(root, options.columns);
  if (names.listed) checkListed(names.listed, root);
  return oneByOne(batchesOf(input, names, options));
}
