import { appendFileSync, writeFileSync } from "node:fs";
import { Interface } from "reliant-type";

export const Payment = Interface({
  id: "int",
  payer: "string(2,80)",
  email: "email",
  paid_on: "date.iso",
  amount: "number",
  method: "card|transfer|cash",
  settled: "boolean",
  note: "string?",
});

/** One row in four has a quoted cell, and one in eight a letter outside ASCII. */
const rowAt = (index) =>
  [
    index,
    index % 4 ? `Payer ${index}` : index % 8 ? `"Okafor, Bo ${index}"` : `"Núñez, Inés ${index}"`,
    `payer${index}@example.com`,
    new Date(Date.UTC(2010, 0, 1 + (index % 5000))).toISOString().slice(0, 10),
    (((index * 7919) % 1e6) / 100).toFixed(2),
    ["card", "transfer", "cash"][index % 3],
    index % 2 === 0,
    index % 5 ? "" : "Paid after the second reminder",
  ].join(",");

/** Writes valid payments until the file has that many bytes. Gives the number of rows. */
export function writePayments(file, bytes) {
  writeFileSync(file, "id,payer,email,paid_on,amount,method,settled,note\r\n");
  let rows = 0;
  for (let written = 0; written < bytes;) {
    const batch = Buffer.from(Array.from({ length: 1000 }, () => `${rowAt(rows++)}\r\n`).join(""));
    appendFileSync(file, batch);
    written += batch.length;
  }
  return rows;
}
