import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Live, toWebStream } from "reliant-type";
import { toNodeStream } from "reliant-type/node";
import { describe, expect, test, vi } from "vitest";
import { collect, endless, fail, gatedSchema, gatedSink, Item, items, settle } from "./helpers";

/** Each moves `source` through `stream` into the async function `take`. */
const adapters = {
  async through(source, stream, take) {
    for await (const data of stream.through(source)) await take(data);
  },
  toNodeStream(source, stream, take) {
    const write = (data, _encoding, done) => void (async () => take(data))().then(() => done(), done);
    return pipeline(Readable.from(source), toNodeStream(stream), new Writable({ objectMode: true, write }));
  },
  toWebStream(source, stream, take) {
    const iterator = (async function* () {
      yield* source;
    })();
    async function pull(controller) {
      const { done, value } = await iterator.next();
      if (done) controller.close();
      else controller.enqueue(value);
    }
    return new ReadableStream({ pull, cancel: () => iterator.return() })
      .pipeThrough(toWebStream(stream))
      .pipeTo(new WritableStream({ write: take }));
  },
};

const Slow = Item.rule("id", async (id) => void (await settle(id % 3)));
const never = () => new Promise(() => {});

describe.each(Object.entries(adapters))("%s", (_, run) => {
  test.each([
    ["a plain schema", Item, 1],
    ["async rules", Slow, 1],
    ["concurrent async rules", Slow, 20],
  ])("gives the valid records in order, for %s", async (_, schema, concurrency) => {
    const stream = Live.stream(schema, { concurrency, maxQueue: 0 });
    const taken = [];
    const records = items(100).flatMap((item) => [item, { id: "bad" }]);
    await run(records, stream, (data) => void taken.push(data));
    expect(taken).toEqual(items(100));
    expect(stream.getStats().invalidCount).toBe(100);
  });

  test("keeps `concurrency` rules busy", async () => {
    const { schema, calls } = gatedSchema();
    void run(endless(), Live.stream(schema, { concurrency: 5 }), never);
    await settle(10);
    expect(calls.size).toBe(5);
  });

  test.each([
    ["a sink that is stuck", () => Live.stream(Item)],
    ["a paused stream", () => Live.stream(Item).pause()],
  ])("stops reading for %s", async (_, make) => {
    const source = endless();
    void run(source, make(), never);
    await settle(20);
    expect(source.read).toBeLessThan(100);
  });

  test("stops reading for a stuck sink also when rules answer between two records", async () => {
    let read = 0;
    async function* trickle() {
      for (; read < 150; await settle(1)) yield { id: read++ };
    }
    const Quick = Item.rule("id", async () => true);
    void run(trickle(), Live.stream(Quick, { concurrency: 4 }), never);
    await settle(200);
    expect(read).toBeLessThan(100);
  });

  test("gives a result without waiting for a silent source, and goes on after a pause", async () => {
    async function* stalls() {
      yield { id: 1 };
      await never();
    }
    const stream = Live.stream(Slow, { concurrency: 4 }).pause();
    const first = new Promise((take) => void run(stalls(), stream, take));
    await settle();
    stream.resume();
    expect(await first).toEqual({ id: 1 });
  });

  test("rejects when the source fails", async () => {
    function* breaks() {
      yield* items(2);
      fail("source");
    }
    await expect(run(breaks(), Live.stream(Slow, { concurrency: 4 }), () => {})).rejects.toThrow("source");
  });

  test.each([
    ["the sink fails", "sink", () => fail("sink")],
    ["the stream is destroyed", "was destroyed", (stream) => void stream.destroy()],
    ["the stream is ended", "has ended", (stream) => void stream.end()],
    ["an error goes unheard", "listener", (stream) => void stream.onValid(() => fail("listener"))],
  ])("rejects and closes the source when %s", async (_, message, act) => {
    const source = endless();
    const stream = Live.stream(Item);
    await expect(run(source, stream, () => act(stream))).rejects.toThrow(message);
    await settle();
    expect(source.closed).toBe(true);
  });

  test("rejects once for many unheard errors that were under way together", async () => {
    const stream = Live.stream(Slow, { concurrency: 8 }).onValid(({ id }) => fail(`no ${id}`));
    await expect(run(items(20), stream, () => {})).rejects.toThrow("no 0");
    await settle(10);
  });

  test("shares a stream with another source, and leaves it open", async () => {
    const stream = Live.stream(Slow, { concurrency: 2 });
    const parts = [items(20).slice(0, 10), items(20).slice(10)];
    const taken = [[], []];
    await Promise.all(parts.map((part, index) => run(part, stream, (data) => void taken[index].push(data))));
    expect(taken).toEqual(parts);
    expect((await stream.validateAsync({ id: 0 })).index).toBe(20);
  });
});

test("through closes its source on break, having read nothing ahead", async () => {
  const source = endless();
  for await (const { id } of Live.stream(Item).through(source)) if (id === 2) break;
  expect(source).toMatchObject({ read: 3, closed: true });
});

test("through yields what was under way before it throws the source's error", async () => {
  async function* breaks() {
    yield* items(3);
    fail("source");
  }
  const take = vi.fn();
  await expect(adapters.through(breaks(), Live.stream(Slow, { concurrency: 8 }), take)).rejects.toThrow("source");
  expect(take).toHaveBeenCalledTimes(3);
});

test("through cancels a silent web stream that cannot be iterated", async () => {
  const cancel = vi.fn();
  const web = new ReadableStream({ cancel });
  const stream = Live.stream(Item);
  const all = collect(stream.through({ getReader: () => web.getReader() }));
  stream.destroy();
  await expect(all).rejects.toThrow("was destroyed");
  expect(cancel).toHaveBeenCalledOnce();
});

test("cancelling toWebStream reaches a silent source, with the reason", async () => {
  const cancel = vi.fn();
  const output = new ReadableStream({ cancel }).pipeThrough(toWebStream(Live.stream(Item)));
  await settle();
  await output.cancel("enough");
  await settle();
  expect(cancel).toHaveBeenCalledWith("enough");
});

test("toNodeStream fails on a null record, which Node would take for the end", async () => {
  const stream = Live.stream(Item.transform(() => null));
  await expect(pipeline(items(2), toNodeStream(stream), gatedSink().open())).rejects.toThrow("is null");
});

test("wrong arguments are named", async () => {
  await expect(collect(Live.stream(Item).through("{}"))).rejects.toThrow("use jsonLines");
  await expect(collect(Live.stream(Item).through(undefined))).rejects.toThrow("through takes an iterable");
  expect(() => toNodeStream(Item)).toThrow("toNodeStream takes a stream");
  expect(() => toWebStream(Item)).toThrow("toWebStream takes a stream");
});
