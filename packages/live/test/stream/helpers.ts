import { Writable } from "node:stream";
import { Interface } from "reliant-type";

export const Item = Interface({ id: "int(0,)" });

export const items = (count) => Array.from({ length: count }, (_, id) => ({ id }));

/** Lets everything run that needs no timer. */
export async function settle(turns = 3) {
  while (turns--) await new Promise(setImmediate);
}

export async function collect(source) {
  const all = [];
  for await (const item of source) all.push(item);
  return all;
}

/** Notes a stream's events as "name" or "name id". It leaves `error` unheard. */
export function logOf(stream, names = "data filtered valid invalid validated queued pause resume drain end destroy") {
  const log = [];
  for (const name of names.split(" "))
    stream.on(name, (first) => log.push(first?.id === undefined ? name : `${name} ${first.id}`));
  return log;
}

export function fail(message) {
  throw new Error(message);
}

/** A writable that holds one record, and takes no more until `open` is called. */
export function gatedSink() {
  let release;
  let isOpen = false;
  const sink = new Writable({
    objectMode: true,
    highWaterMark: 1,
    write(record, _encoding, done) {
      sink.records.push(record);
      if (isOpen) done();
      else release = done;
    },
  });
  return Object.assign(sink, {
    records: [],
    open() {
      isOpen = true;
      release?.();
      return sink;
    },
  });
}

/** A schema whose async rule answers for each id when the test says so. */
export function gatedSchema() {
  const calls = new Map();
  const schema = Item.rule("id", (id, { signal }) => new Promise((answer) => calls.set(id, { answer, signal })));
  return { schema, calls };
}

/** An endless source that knows how far it was read, and whether it was closed. */
export function endless() {
  const source = {
    read: 0,
    closed: false,
    async *[Symbol.asyncIterator]() {
      try {
        // A test that reads this far has failed, and should say so and not hang.
        while (source.read < 5000) yield { id: source.read++ };
      } finally {
        source.closed = true;
      }
    },
  };
  return source;
}
