import { finished } from "node:stream/promises";
import { jsonLines, Live } from "reliant-type";
import { describe, expect, test, vi } from "vitest";
import { collect, fail, gatedSink, Item, items, logOf, settle } from "./helpers";

const streams = (count) => Array.from({ length: count }, () => Live.stream(Item));

describe("a pipe to a stream", () => {
  test("carries valid records to each destination, until unpiped", () => {
    const [source, a, b] = streams(3);
    const logs = [a, b].map((stream) => logOf(stream, "data"));
    expect(source.pipe(a)).toBe(a);
    source.pipe(a);
    source.pipe(b);
    for (const id of [0, -1]) source.validate({ id });
    source.unpipe(a).validate({ id: 1 });
    source.unpipe().validate({ id: 2 });
    expect(logs).toEqual([["data 0"], ["data 0", "data 1"]]);
  });

  test("holds the source back along a chain", () => {
    const [source, middle, last] = streams(3);
    const log = logOf(source.pipe(middle).pipe(last).pause(), "valid end");
    for (const item of items(2)) source.validate(item);
    source.end();
    expect([source, middle, last].map(({ queueLength }) => queueLength)).toEqual([2, 0, 0]);
    last.resume();
    expect(log).toEqual(["valid 0", "valid 1", "end"]);
  });

  test.each(["unpipe", "destroy", "end"])("lets the source go on after %s", (how) => {
    const [source, target] = streams(2);
    source.pipe(target).pause();
    source.validate({ id: 0 });
    if (how === "unpipe") source.unpipe(target);
    else target[how]();
    expect(source.getStats().validCount).toBe(1);
  });

  test("waits for the destination's async rules, and keeps line numbers", async () => {
    const source = Live.stream(Item);
    const lines = [];
    const target = source.pipe(Live.stream(Item.rule("id", async () => false)));
    target.onInvalid((_record, _errors, { line }) => lines.push(line));
    await collect(source.through(jsonLines('{"id":0}\n\n{"id":1}')));
    await settle();
    expect(lines).toEqual([1, 3]);
  });

  test("ends the destination with the last of its sources, unless told not to", () => {
    const [a, b, c, merged, kept] = streams(5);
    const [log, keptLog] = [logOf(merged, "valid end"), logOf(kept, "end")];
    for (const source of [a, b]) source.pipe(merged);
    c.pipe(kept, { end: false });
    a.end();
    b.validate({ id: 0 });
    b.end();
    c.end();
    expect([log, keptLog]).toEqual([["valid 0", "end"], []]);
  });

  test("passes an error that the destination left unheard to the source", () => {
    const [source, target] = streams(2);
    source.pipe(target).onValid(() => fail("below"));
    expect(() => source.validate({ id: 0 })).toThrow("below");
  });

  test("is refused in a circle, when closed, or to something else", () => {
    const [a, b, c, closed] = streams(4);
    a.pipe(b).pipe(c);
    expect(() => c.pipe(a)).toThrow("circle");
    expect(() => a.pipe(a)).toThrow("circle");
    expect(() => a.pipe(closed.end())).toThrow("has ended");
    expect(() => closed.pipe(a)).toThrow("has ended");
    expect(() => a.pipe(gatedSink().end())).toThrow("closed");
    expect(() => a.pipe(undefined)).toThrow("pipe takes a stream");
  });
});

describe("a pipe to a Node writable", () => {
  test("waits while it is full, and ends it", async () => {
    const source = Live.stream(Item);
    const sink = source.pipe(gatedSink());
    for (const item of items(50)) source.validate(item);
    expect(source.end().queueLength).toBe(49);
    await finished(sink.open());
    expect(sink.records).toEqual(items(50));
    expect(sink.listenerCount("drain")).toBe(0);
  });

  test.each([new Error("disk full"), undefined])("pauses the source when it is destroyed with %s", async (reason) => {
    const error = vi.fn();
    const source = Live.stream(Item).on("error", error);
    source.pipe(gatedSink().open()).destroy(reason);
    expect(source.validate({ id: 0 }).status).toBe("queued");
    await settle();
    expect([source.paused, error.mock.calls.map(([first]) => first)]).toEqual([true, reason ? [reason] : []]);
    const spare = source.pipe(gatedSink().open());
    source.resume();
    expect(spare.records).toEqual([{ id: 0 }]);
  });

  test("throws the writable's error only if nobody else listens for it", () => {
    const [alone, watched] = [gatedSink(), gatedSink().on("error", () => {})];
    for (const sink of [alone, watched]) Live.stream(Item).pipe(sink);
    expect(() => alone.emit("error", new Error("unheard"))).toThrow("unheard");
    expect(() => watched.emit("error", new Error("heard"))).not.toThrow();
  });

  test("does not end standard output", () => {
    const source = Live.stream(Item);
    const stdout = source.pipe(Object.assign(gatedSink(), { fd: 1 }));
    source.end();
    expect(stdout.writableEnded).toBe(false);
  });

  test("is dropped when its owner ends it", async () => {
    const source = Live.stream(Item);
    const sink = source.pipe(gatedSink().open()).end();
    expect(source.validate({ id: 0 }).status).toBe("valid");
    await settle();
    expect([source.paused, sink.records, sink.listenerCount("drain")]).toEqual([false, [], 0]);
  });
});
