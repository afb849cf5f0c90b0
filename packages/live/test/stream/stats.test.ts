import { Interface, Live, Make } from "reliant-type";
import { afterEach, expect, test, vi } from "vitest";
import { fail, Item, items } from "./helpers";

afterEach(() => void vi.useRealTimers());

test("each record is counted once, and the clock stops at the end", () => {
  vi.useFakeTimers({ now: 5000 });
  const stream = Live.stream(Item).filter(({ id }) => (id === 4 ? fail("bug") : id !== 3));
  expect(stream.getStats()).toMatchObject({ errorRate: 0, recordsPerSecond: 0 });
  stream.on("error", () => {}).onValid(() => fail("listener"));
  for (const item of [...items(5), { id: -1 }]) stream.validate(item);
  vi.advanceTimersByTime(2000);
  stream.end();
  vi.advanceTimersByTime(2000);
  expect(stream.getStats()).toEqual({
    totalValidated: 4,
    validCount: 3,
    invalidCount: 1,
    filteredCount: 1,
    errorCount: 1,
    errorRate: 0.25,
    startTime: new Date(5000),
    recordsPerSecond: 2,
    errorsByField: { id: 1 },
  });
});

test("errorsByField folds indexes and free keys, but no declared name", () => {
  const Order = Interface({
    rows: [{ sku: "string" }],
    prices: Make.record("string", { net: "number" }),
    "2024": "int",
    ["__proto__"]: "int",
  }).strict();
  const stream = Live.stream(Order);
  for (const key of ["a", "b"]) stream.validate({ rows: [{}, {}], prices: { [key]: {} }, [key]: 1 });
  stream.validate(null);
  expect(new Map(Object.entries(stream.getStats().errorsByField))).toEqual(
    new Map([
      ["rows.*.sku", 4],
      ["prices.*.net", 2],
      ["2024", 2],
      ["__proto__", 2],
      ["*", 2],
      ["", 1],
    ]),
  );
});

test("errorsByField stays bounded for a recursive schema, and loses no count", () => {
  const Tree = Interface({ "left?": Make.lazy(() => Tree), "right?": Make.lazy(() => Tree) });
  const stream = Live.stream(Tree);
  for (let route = 0; route < 2 ** 14; route++)
    stream.validate([...route.toString(2)].reduce((inner, bit) => ({ [+bit ? "left" : "right"]: inner }), "leaf"));
  const counts = Object.values(stream.getStats().errorsByField);
  expect(counts.length).toBeLessThanOrEqual(10_001);
  expect(counts.reduce((sum, count) => sum + count)).toBe(2 ** 14);
});

test("onStats fires after each record until it is stopped", () => {
  const stream = Live.stream(Item).filter(({ id }) => id !== 1);
  const seen = [];
  const stop = stream.onStats(({ validCount, filteredCount }) => seen.push(`${validCount}+${filteredCount}`));
  for (const item of items(2)) stream.validate(item);
  stop();
  stream.validate({ id: 2 });
  expect(seen).toEqual(["1+0", "1+1"]);
});

test("with an interval it fires at most that often, also in a loop that lets no timer run", () => {
  vi.useFakeTimers({ now: 0 });
  const stream = Live.stream(Item);
  const seen = [];
  stream.onStats(({ validCount }) => seen.push(`${validCount} at ${Date.now()}`), { interval: 100 });
  for (const item of items(3)) stream.validate(item);
  vi.advanceTimersByTime(1000);
  for (const time of [1000, 1099, 1100, 1101]) {
    vi.setSystemTime(time);
    stream.validate({ id: 0 });
  }
  stream.destroy();
  vi.advanceTimersByTime(1000);
  expect(seen).toEqual(["1 at 0", "3 at 100", "4 at 1000", "6 at 1100"]);
  expect(() => stream.onStats(() => {}, { interval: -1 })).toThrow('"interval"');
});

test("its timer keeps no process alive", () => {
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;
  const before = timers();
  const stream = Live.stream(Item);
  const stop = stream.onStats(() => {}, { interval: 60_000 });
  for (const item of items(2)) stream.validate(item);
  expect(timers()).toBe(before);
  stop();
});
