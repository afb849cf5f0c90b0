import { Live } from "reliant-type";
import { expect, test, vi } from "vitest";
import { fail, gatedSchema, Item, items, logOf, settle } from "./helpers";

test("rules run `concurrency` at a time, and results keep their order", async () => {
  const { schema, calls } = gatedSchema();
  const stream = Live.stream(schema, { concurrency: 2 });
  const log = logOf(stream, "valid invalid");
  const results = Promise.all(items(3).map((item) => stream.validateAsync(item)));
  calls.get(1).answer("Taken");
  await settle();
  expect([[...calls.keys()], log, stream.queueLength]).toEqual([[0, 1], [], 3]);
  calls.get(0).answer(true);
  await settle();
  calls.get(2).answer(true);
  expect((await results).map(({ errors }) => errors)).toEqual([{}, { id: ["Taken"] }, {}]);
  expect(log).toEqual(["valid 0", "invalid 1", "valid 2"]);
});

test("a rule that returns a promise is called once for each record", async () => {
  const rule = vi.fn(() => Promise.resolve(true));
  await Live.stream(Item.rule("id", rule)).validateAsync({ id: 1 });
  expect(rule).toHaveBeenCalledOnce();
});

test("an async transform's output gets the keys that stages added", async () => {
  const stream = Live.stream(Item.transform(async ({ id }) => Object.freeze({ key: id })));
  const { data } = await stream.map((item) => ({ ...item, seen: true })).validateAsync({ id: 1 });
  expect(data).toEqual({ key: 1, seen: true });
});

test("validate waits its turn behind an async record, and a pause holds finished ones", async () => {
  const { schema, calls } = gatedSchema();
  const stream = Live.stream(schema, { concurrency: 4 });
  const log = logOf(stream, "valid invalid");
  void stream.validateAsync({ id: 0 });
  expect(stream.validate({ id: -1 }).status).toBe("queued");
  stream.pause();
  calls.get(0).answer(true);
  await settle();
  expect(log).toEqual([]);
  stream.resume();
  expect(log).toEqual(["valid 0", "invalid -1"]);
});

test("validate names validateAsync when it meets an async rule", () => {
  const stream = Live.stream(Item.rule("id", async () => true));
  expect(() => stream.validate({ id: 1 })).toThrow("id: This check is async: use validateAsync");
  expect(stream.getStats().errorCount).toBe(1);
});

test("an unheard error rejects the call of its own record, and no other", async () => {
  const stream = Live.stream(Item.rule("id", async () => true));
  stream.on("data", ({ id }) => id === 0 && fail("early")).onValid(({ id }) => id === 2 && fail("late"));
  const outcomes = await Promise.allSettled(items(3).map((item) => stream.validateAsync(item)));
  expect(outcomes.map(({ reason, value }) => reason?.message ?? value.status)).toEqual(["early", "valid", "late"]);
});

test("validateAsync rejects with its own error and those of the records that it set moving", async () => {
  const stream = Live.stream(Item).onValid(({ id }) => fail(`no ${id}`));
  stream.once("data", () => stream.validate({ id: 1 }));
  await expect(stream.validateAsync({ id: 0 })).rejects.toMatchObject({
    errors: [new Error("no 0"), new Error("no 1")],
  });
});

test("destroy aborts running rules, and rejects and hands back their records", async () => {
  const { schema, calls } = gatedSchema();
  const destroy = vi.fn();
  const stream = Live.stream(schema).on("destroy", destroy);
  const outcomes = Promise.allSettled(items(2).map((item) => stream.validateAsync(item)));
  stream.destroy();
  expect(calls.get(0).signal.aborted).toBe(true);
  expect(destroy).toHaveBeenCalledWith(items(2));
  expect((await outcomes).map(({ reason }) => reason.message)).toEqual(Array(2).fill("The stream was destroyed"));
  await expect(stream.validateAsync({ id: 2 })).rejects.toThrow("The stream was destroyed");
  expect(stream.getStats()).toMatchObject({ totalValidated: 0, errorCount: 0 });
});
