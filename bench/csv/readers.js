// Each reads a file from disk as a stream, and gives the number of rows below the header.
import { parse } from "csv-parse";
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import Papa from "papaparse";
import { Live } from "reliant-type";
import { csvRows } from "reliant-type/csv";
import { inferSchema, initParser } from "udsv";
import { Payment } from "./payments.js";

/** Papa Parse's fastest way through a stream: a callback for each chunk, and none for each row. */
function withPapa(file, options) {
  let rows = 0;
  return new Promise((resolve, error) => {
    const chunk = ({ data }) => (rows += data.length);
    Papa.parse(createReadStream(file, "utf8"), { ...options, chunk, complete: () => resolve(rows), error });
  });
}

async function count(records) {
  let rows = 0;
  for await (const record of records) if (record) rows++;
  return rows;
}

export const readers = {
  "Papa Parse, cells": async (file) => (await withPapa(file, {})) - 1,
  "Papa Parse, typed records": (file) => withPapa(file, { header: true, dynamicTyping: true }),
  csvRows: (file) => count(csvRows(createReadStream(file), Payment)),
  "csvRows through a stream": (file) => count(Live.stream(Payment).through(csvRows(createReadStream(file), Payment))),
  async "csv-parse, cells"(file) {
    let rows = -1;
    await pipeline(
      createReadStream(file),
      parse().on("data", () => rows++),
    );
    return rows;
  },
  async "uDSV, cells"(file) {
    let rows = 0;
    let parser;
    for await (const text of createReadStream(file, "utf8")) {
      parser ??= initParser(inferSchema(text));
      parser.chunk(text, parser.stringArrs, () => void rows++);
    }
    parser.end();
    return rows;
  },
};
