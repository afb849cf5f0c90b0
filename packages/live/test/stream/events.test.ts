import { on, once } from "node:events";
import { Live } from "reliant-type";
import { describe, expect, test, vi } from "vitest";
import { fail, Item, items, logOf } from "./helpers";

describe("listeners", () => {
  test("get the documented arguments, and the stream as this", () => {
    const [valid, invalid, validated] = [vi.fn(), vi.fn(), vi.fn()];
    const stream = Live.stream(Item).onValid(valid).onInvalid(invalid).addListener("validated", validated);
    const [good, bad] = [stream.validate({ id: 1, x: 1 }), stream.validate({ id: -1 })];
    expect(valid.mock.calls).toEqual([[{ id: 1 }]]);
    expect(valid.mock.contexts[0]).toBe(stream);
    expect(invalid.mock.calls).toEqual([[{ id: -1 }, { id: ["Enter 0 or more"] }, bad]]);
    expect(validated.mock.calls).toEqual([
      [{ id: 1, x: 1 }, good],
      [{ id: -1 }, bad],
    ]);
  });

  test.each(["mine", "__proto__", "constructor", Symbol("mine")])("come and go as Node's do, for %s", (name) => {
    const stream = Live.stream(Item);
    const [twice, single] = [vi.fn(), vi.fn()];
    expect(stream.emit(name)).toBe(false);
    stream.on(name, twice).on(name, twice).once(name, single);
    expect([stream.listenerCount(name), stream.listenerCount(name, twice)]).toEqual([3, 2]);
    expect(stream.emit(name, 1, 2)).toBe(true);
    stream.removeListener(name, twice).once(name, single).off(name, single).emit(name);
    expect(twice.mock.calls).toEqual([[1, 2], [1, 2], []]);
    expect(single).toHaveBeenCalledOnce();
    expect(stream.on(name, single).off(name).listenerCount(name)).toBe(0);
  });

  test("hear an event if they listened when it began, and once only if they asked for that", () => {
    const stream = Live.stream(Item);
    const [removed, added, single] = [vi.fn(), vi.fn(), vi.fn()];
    stream.once("a", () => stream.off("a", removed).on("a", added)).on("a", removed);
    stream.once("b", () => stream.emit("b")).once("b", single);
    stream.emit("a");
    stream.emit("b");
    expect([removed, added, single].map(({ mock }) => mock.calls.length)).toEqual([1, 0, 1]);
  });

  test("work with events.once and events.on", async () => {
    const stream = Live.stream(Item);
    const [first, all] = [once(stream, "valid"), on(stream, "valid")];
    stream.validate({ id: 1 });
    expect(await first).toEqual([{ id: 1 }]);
    expect((await all.next()).value).toEqual([{ id: 1 }]);
    await all.return();
    expect(stream.listenerCount("valid") + stream.listenerCount("error")).toBe(0);
  });

  test("that throw are reported, and stop nobody", () => {
    const error = vi.fn();
    const stream = Live.stream(Item).on("error", error);
    const log = logOf(
      stream.onValid(() => fail("oops")),
      "valid",
    );
    expect(stream.validate({ id: 1 }).status).toBe("valid");
    expect(log).toEqual(["valid 1"]);
    expect(error.mock.calls).toEqual([[new Error("oops"), { id: 1 }]]);
  });

  test("have their unheard errors thrown, all of them, once the queue is done", () => {
    const stream = Live.stream(Item).onValid(({ id }) => fail(`no ${id}`));
    const log = logOf(stream.pause(), "valid drain");
    for (const item of items(2)) stream.validate(item);
    expect(() => stream.resume()).toThrow(expect.objectContaining({ errors: [new Error("no 0"), new Error("no 1")] }));
    expect(log).toEqual(["valid 0", "valid 1", "drain"]);
    expect(() => stream.validate({ id: 2 })).toThrow("no 2");
    expect(() => stream.emit("error", new Error("mine"))).toThrow("mine");
    expect(() => stream.on("error", () => fail("worse")).validate({ id: 3 })).toThrow("worse");
  });
});

describe("flow", () => {
  test("a paused stream queues, and resume fires before the queue moves", () => {
    const stream = Live.stream(Item);
    const log = logOf(stream, "data valid queued pause resume drain");
    stream.pause().pause();
    expect(items(2).map((item) => stream.validate(item))).toMatchObject([
      { status: "queued", isValid: false, index: 0 },
      { status: "queued", isValid: false, index: 1 },
    ]);
    expect([stream.paused, stream.queueLength]).toEqual([true, 2]);
    stream.resume().resume();
    expect(log.join()).toBe("pause,queued 0,queued 1,resume,data 0,valid 0,data 1,valid 1,drain");
  });

  test("order holds when listeners validate, pause and resume", () => {
    const stream = Live.stream(Item).pause();
    stream.once("resume", () => stream.validate({ id: 3 }));
    stream.onValid(({ id }) => {
      if (id === 0) stream.pause().resume().validate({ id: 4 });
      if (id === 1) stream.pause();
    });
    const log = logOf(stream, "valid");
    for (const item of items(3)) stream.validate(item);
    expect(stream.resume().queueLength).toBe(3);
    stream.resume();
    expect(log).toEqual(items(5).map(({ id }) => `valid ${id}`));
  });

  test("a long chain of records that each cause the next needs no stack", () => {
    const stream = Live.stream(Item);
    stream.onValid(({ id }) => id < 50_000 && stream.validate({ id: id + 1 })).validate({ id: 1 });
    expect(stream.getStats().validCount).toBe(50_000);
  });

  test("a drain listener's records go straight through", () => {
    const stream = Live.stream(Item).pause();
    const drain = vi.fn(() => stream.validate({ id: 1 }).status);
    stream.on("drain", drain).validate({ id: 0 });
    stream.resume();
    expect(drain.mock.results).toEqual([{ type: "return", value: "valid" }]);
  });

  test("a full queue refuses the record and stays whole", () => {
    const stream = Live.stream(Item, { maxQueue: 2 }).pause();
    const log = logOf(stream, "valid");
    for (const item of items(2)) stream.validate(item);
    expect(() => stream.validate({ id: 9 })).toThrow("The queue is full (maxQueue is 2)");
    expect(stream.resume().validate({ id: 2 }).index).toBe(2);
    expect(log).toEqual(["valid 0", "valid 1", "valid 2"]);
  });

  test("end waits for the queue, fires once, and refuses more", () => {
    const stream = Live.stream(Item).pause();
    const log = logOf(stream, "valid drain end");
    stream.validate({ id: 0 });
    expect(() => stream.end().validate({ id: 1 })).toThrow("The stream has ended");
    expect(log).toEqual([]);
    stream.resume().end();
    expect(log).toEqual(["valid 0", "drain", "end"]);
  });

  test("destroy lets the current record finish, and hands back the rest once", () => {
    const stream = Live.stream(Item).pause();
    const log = logOf(stream, "valid drain end destroy");
    const destroy = vi.fn();
    stream.on("destroy", destroy).on("data", () => stream.destroy().destroy());
    for (const item of items(3)) stream.validate(item);
    stream.end().resume();
    expect(log).toEqual(["valid 0", "destroy"]);
    expect(destroy.mock.calls).toEqual([[[{ id: 1 }, { id: 2 }]]]);
    expect([stream.destroyed, stream.queueLength, stream.listenerCount("valid")]).toEqual([true, 0, 0]);
    expect(() => stream.validate({ id: 3 })).toThrow("The stream was destroyed");
  });

  test("no record is kept once it has its result", async () => {
    const stream = Live.stream(Item).pause();
    const references = [{ id: 1 }, { id: -1 }].map((record) => (stream.validate(record), new WeakRef(record)));
    stream.resume();
    await new Promise(setImmediate);
    globalThis.gc();
    expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined]);
    expect(stream.getStats().totalValidated).toBe(2);
  });
});
