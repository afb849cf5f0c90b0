import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { PassThrough } from "node:stream";
import { Interface, Live } from "reliant-type";
import { csvRejects, csvRows } from "reliant-type/csv";
import { expect, test } from "vitest";
import { Payment, read } from "./helpers";

const cellsOf = (text, delimiter = ",") => parse(text, { bom: true, delimiter, relax_column_count: true });

test("each rejected row is written with its number, its reasons and all its cells", async () => {
  const text = 'Title\npayer;paid_on;amount;settled;Note\n"A\nB";soon;x;Y;=1+1\nOk;2024-01-01;1;Y;\nCy;2024-01-01;-3';
  const { rejects } = await read(text, Payment.withOptions({ labels: { paid_on: "Day" } }));
  expect(rejects[0]).toBe("\ufeff");
  expect(cellsOf(rejects, ";")).toEqual([
    ["Rejected row", "Reason for rejection", "payer", "paid_on", "amount", "settled", "Note"],
    ["3", "Day: Enter a valid date; amount: Enter a number", "A\nB", "soon", "x", "Y", "'=1+1"],
    ["5", "This row has 3 cells, but the header has 5", "Cy", "2024-01-01", "'-3"],
  ]);
});

test("the mended file is read again, with dates and numbers that only the valid rows had settled", async () => {
  const text =
    "payer;paid_on;amount;settled\n@Ada;03/05/2024;-1.234;oops\nBo;04/05/2024;1,234;oops\nCy;25/12/2024;0,5;Y";
  const { rejects } = await read(text);
  expect((await read(Buffer.from(rejects.replaceAll("oops", "N")))).valid).toEqual([
    { payer: "@Ada", paid_on: "2024-05-03", amount: -1234, settled: false },
    { payer: "Bo", paid_on: "2024-05-04", amount: 1.234, settled: false },
  ]);
});

test("what is not mended is rejected again, under the same header", async () => {
  const schema = Payment.strict();
  const rows = [
    "A,2024-01-01,1,5,Y",
    "B,03/05/2024,1,Y",
    "C,2024-01-01,2.5,Y",
    "D,2024-01-01,1.234,oops",
    "E,2024-01-01,1,Y,",
  ];
  const first = await read(["payer,paid_on,amount,settled", ...rows].join("\n"), schema);
  expect(first.valid.map(({ payer }) => payer)).toEqual(["C"]);
  const second = await read(first.rejects, schema);
  const withoutNumbers = ({ rejects }) => cellsOf(rejects).map((cells) => cells.slice(1));
  expect([second.valid, withoutNumbers(second)]).toEqual([[], withoutNumbers(first)]);
});

test("a spreadsheet's padding mends nothing and spoils nothing", async () => {
  const { rejects } = await read("payer,paid_on,amount,settled\nA,2024-01-01,1,0,Y\nB,2024-01-01,oops,Y");
  const padded = cellsOf(rejects.replace("oops", "2")).map((cells) => [...cells, ""].slice(0, 7));
  const { valid, invalid } = await read(stringify(padded));
  expect([valid.map(({ payer }) => payer), invalid.map(([line]) => line)]).toEqual([["B"], [2]]);
});

test("it writes to a writable, also what a later stream in a pipe rejects", async () => {
  const file = new PassThrough({ encoding: "utf8" });
  const first = Live.stream(Interface({ n: "int" }));
  first.pipe(Live.stream(Interface({ n: "int(5,)" }))).on("invalid", csvRejects(file));
  for await (const row of csvRows("n,note\n9,a\n1,b", Interface({ n: "int" }))) first.validate(row);
  expect(cellsOf(file.read())[1]).toEqual(["3", "n: Enter 5 or more", "1", "b"]);
});

test("it refuses records that are no rows, and rows under another header", async () => {
  const schema = Interface({ n: "int" });
  expect(() => csvRejects("rejected.csv")).toThrow("takes a function");
  const stream = Live.stream(schema).on(
    "invalid",
    csvRejects(() => {}),
  );
  expect(() => stream.validate({})).toThrow("come from csvRows");
  await stream.through(csvRows("n\nx", schema)).next();
  await stream.through(csvRows("n\ny", schema)).next();
  await expect(stream.through(csvRows("a,n\n1,x", schema)).next()).rejects.toThrow("another header");
});
