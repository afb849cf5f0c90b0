import { jsonLines, type InterfaceSchema } from "reliant-type";
import { csvRows } from "reliant-type/csv";
import type { FileSource } from "./protocol";

/** A source of records that knows how far it has come. */
export interface Records {
  readonly batches: AsyncIterable<readonly unknown[]>;
  /** From 0 to 1. */
  shareRead(): number;
}

/** Small enough that the worker hears of a pause at once. */
const CHUNK_BYTES = 64 * 1024;
const BATCH_SIZE = 500;

/** Goes by the content, as names such as "export.txt" say nothing. JSON opens with a bracket, in any encoding. */
export async function isCsv(file: File): Promise<boolean> {
  if (/\.[ct]sv$/i.test(file.name)) return true;
  if (/\.(ndjson|jsonl?)$/i.test(file.name)) return false;
  return !/^[\s\0\ufffd]*[{[]/.test(await file.slice(0, 1024).text());
}

/** The lines of an NDJSON file, or the rows of a CSV file as `schema` reads them. */
export async function readFile({ file, options }: FileSource, schema: InterfaceSchema): Promise<Records> {
  let bytesRead = 0;

  async function* chunks(): AsyncGenerator<Uint8Array> {
    for await (const bytes of file.stream()) {
      for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
        const chunk = bytes.subarray(start, start + CHUNK_BYTES);
        bytesRead += chunk.length;
        yield chunk;
      }
    }
  }

  const batches = inBatches((await isCsv(file)) ? csvRows(chunks(), schema, options) : jsonLines(chunks()));
  return { batches, shareRead: () => bytesRead / (file.size || 1) };
}

async function* inBatches(records: AsyncIterable<unknown>): AsyncGenerator<unknown[]> {
  let batch: unknown[] = [];
  try {
    for await (const record of records) {
      if (batch.push(record) < BATCH_SIZE) continue;
      yield batch;
      batch = [];
    }
  } catch (error) {
    // The records above a fault in the file are good, and count.
    yield batch;
    throw error;
  }
  yield batch;
}
