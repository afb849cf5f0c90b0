import { Interface, Live } from "reliant-type";
import { csvRejects, csvRows } from "reliant-type/csv";

export const Payment = Interface({ payer: "string!", paid_on: "date.iso", amount: "number", settled: "boolean" });

/** Runs a file through a stream. `invalid` holds each rejected row's number and messages. */
export async function read(input, schema = Payment, options = undefined, stream = Live.stream(schema)) {
  const outcome = { valid: [], invalid: [], rejects: "" };
  stream.on("invalid", (_row, errors, { line }) => outcome.invalid.push([line, errors]));
  stream.on(
    "invalid",
    csvRejects((text) => (outcome.rejects += text)),
  );
  for await (const record of stream.through(csvRows(input, schema, options))) outcome.valid.push(record);
  return outcome;
}

/** What becomes of each cell of one column: its value, or its message. */
export async function readColumn(type, cells, options = undefined, delimiter = ";") {
  const schema = Interface({ id: "int", cell: type });
  const text = [`id${delimiter}cell`, ...cells.map((cell, id) => `${id}${delimiter}"${cell}"`)].join("\n");
  const stream = Live.stream(schema);
  const outcomes = [];
  for await (const row of csvRows(text, schema, options)) {
    const { isValid, data, errors } = stream.validate(row);
    outcomes.push(isValid ? data.cell : { message: errors.cell.join(" | ") });
  }
  return outcomes;
}

/** Cuts text or bytes into chunks whose sizes go round `sizes`. */
export function* inChunks(whole, sizes) {
  for (let start = 0, turn = 0; start < whole.length; turn++) {
    const end = start + sizes[turn % sizes.length];
    yield whole.slice(start, end);
    start = end;
  }
}
