import { createReadStream } from "node:fs";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Interface, jsonLines, Live, toWebStream, type LiveStream, type StreamResult } from "reliant-type";
import { toNodeStream } from "reliant-type/node";
import { same } from "../../../core/test/types";

const Order = Interface({ id: "int", placed: "date" });
type Order = { id: number; placed: Date };
type Stamped = { id: number; placed: Date; at: number };

const plain = Live.stream(Order).onValid((order) => same<typeof order, Order>(true));

// A stage sees the input, and the schema has the last word on its own keys.
const stamped = Live.stream(Order)
  .filter((order) => same<typeof order.placed, Date | string>(true))
  .transform((order) => ({ ...order, id: `${order.id}`, at: 1 }))
  .filter((order) => same<typeof order.id, string>(true))
  .on("valid", (order) => same<typeof order, Stamped>(true))
  .on("invalid", (record, errors, result) => {
    same<[typeof record, typeof errors, typeof result.status], [unknown, Record<string, string[]>, "invalid"]>(true);
  });

stamped.map(({ id, placed }) => ({ id, placed })).onValid((order) => same<typeof order, Order>(true));
Live.stream(Order.transform(({ id }) => ({ key: id })))
  .map((order) => ({ ...order, at: 1 }))
  .onValid((data) => same<typeof data, { key: number; at: number }>(true));

const result = stamped.validate(null);
same<typeof result, StreamResult<Stamped>>(true);
if (result.isValid) same<typeof result.data, Stamped>(true);
else same<typeof result.data, undefined>(true);

plain.on("progress", (done: number) => done).emit("progress", 1);
// @ts-expect-error: a valid order is no string
plain.on("valid", (order: string) => order);
// @ts-expect-error: pause has no arguments
plain.emit("pause", 1);
// @ts-expect-error: a definition is no schema
Live.stream({ id: "int" });
// @ts-expect-error: a list is no destination
plain.pipe([]);

declare const database: Writable;
declare const response: Response;
declare const file: File;

const piped = [plain.pipe(stamped), plain.pipe(database)] as const;
same<typeof piped, readonly [typeof stamped, Writable]>(true);
const annotated: LiveStream<Order> = plain;
const anyStream: LiveStream = stamped;

const orders = stamped.through(jsonLines(response.body));
same<typeof orders, AsyncGenerator<Stamped, void, undefined>>(true);
plain.through(jsonLines(file));
const web = new ReadableStream<object>().pipeThrough(toWebStream(stamped));
same<typeof web, ReadableStream<Stamped>>(true);
void pipeline(createReadStream("orders.ndjson"), jsonLines, toNodeStream(stamped), database);
