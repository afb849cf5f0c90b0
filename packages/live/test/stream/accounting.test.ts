import fc from "fast-check";
import { Interface, Live } from "reliant-type";
import { expect, test } from "vitest";

// Random calls, from outside and from listeners, on three streams that may be piped to each other.

const STREAMS = 3;
const fates = ["valid", "invalid", "filtered", "error"];
const which = fc.nat(STREAMS - 1);
const named = (...names) => fc.constantFrom(...names);
const weighted = (weight, fields) => ({ weight, arbitrary: fc.record({ stream: which, ...fields }) });

const call = fc.oneof(
  weighted(24, { name: named("validate", "validateAsync"), fate: named(...fates, "valid", "valid"), slow: fc.nat(3) }),
  weighted(8, { name: named("pause", "resume", "resume") }),
  weighted(6, { name: named("pipe", "pipe", "unpipe"), target: which }),
  weighted(1, { name: named("end", "destroy") }),
  weighted(4, { name: named("throw") }),
);
const reaction = fc.record({
  stream: which,
  event: named("data", "valid", "invalid", "validated", "filtered", "queued", "pause", "resume", "drain", "end"),
  calls: fc.array(call, { maxLength: 4 }),
});
const scenario = fc.record({
  steps: fc.array(fc.tuple(call, fc.nat(8)), { maxLength: 60, size: "max" }),
  reactions: fc.array(reaction, { maxLength: 8 }),
  options: fc.record({ maxQueue: named(3, 1000, 1000), concurrency: named(1, 3) }),
  hearsErrors: fc.boolean(),
});

const refusal = /queue is full|has ended|was destroyed|circle/;
const Job = Interface({ id: "int", fate: "valid|filtered|error", slow: "int" });

async function ticks(count) {
  while (count-- > 0) await undefined;
}

/** A stream, and what was seen of it by listeners that do nothing else. */
function observed(options, plant) {
  const schema = Job.rule("slow", (slow) => (slow ? ticks(slow * 4) : true));
  const stream = Live.stream(schema, options).filter((job) => {
    if (job.fate === "error") throw plant(job.id);
    return job.fate !== "filtered";
  });
  const seen = { stream, taken: [], done: [], handedBack: [] };
  const queued = new Set();
  stream.on("queued", (job) => (queued.add(job), seen.taken.push(job.id)));
  stream.on("data", (job) => queued.delete(job) || seen.taken.push(job.id));
  for (const fate of fates.slice(0, 3)) stream.on(fate, (job) => seen.done.push([job.id, fate, job.fate]));
  stream.on("destroy", (jobs) => seen.handedBack.push(...jobs.map(({ id }) => id)));
  // An error has no event if nothing listens for errors, so it is found by its count.
  stream.onStats(({ errorCount }) => {
    if (errorCount > seen.done.filter(([, fate]) => fate === "error").length)
      seen.done.push([seen.taken[seen.done.length], "error", "error"]);
  });
  return seen;
}

async function play({ steps, reactions, options, hearsErrors }) {
  const planted = [];
  const surfaced = [];
  const plant = (id) => planted[planted.push(Object.assign(new Error("planted"), { id })) - 1];
  const surface = (error) => (error instanceof AggregateError ? error.errors.forEach(surface) : surfaced.push(error));
  const all = Array.from({ length: STREAMS }, () => observed(options, plant));
  const promises = [];
  let nextId = 0;

  function perform({ stream: index, name, fate, slow, target }) {
    if (name === "throw") throw plant();
    const { stream, taken } = all[index];
    if (name.startsWith("validate")) {
      // Without an error listener, an error after an await may have no caller to go to.
      const job = { id: nextId++, fate, slow: name === "validateAsync" && hearsErrors ? slow : 0 };
      const check = (result) => expect(taken[result.index]).toBe(job.id);
      if (name === "validate") check(stream.validate(job));
      else promises.push(stream.validateAsync(job).then(check, surface));
    } else stream[name](all[target]?.stream);
  }
  const guarded = (action) => {
    try {
      action();
    } catch (error) {
      surface(error);
    }
  };

  if (hearsErrors) for (const { stream } of all) stream.on("error", surface);
  for (const { stream, event, calls } of reactions) {
    const left = [...calls];
    all[stream].stream.on(event, () => left.length && perform(left.shift()));
  }
  for (const [step, wait] of steps) {
    guarded(() => perform(step));
    await ticks(wait - 4);
    for (const { stream, taken, done, handedBack } of all)
      expect(done.length + handedBack.length + stream.queueLength).toBe(taken.length);
  }
  // Reactions may pause again, but each has only so many calls.
  do {
    for (const { stream } of all) guarded(() => stream.resume());
    await new Promise(setImmediate);
  } while (all.some(({ stream }) => stream.paused && !stream.destroyed));
  await Promise.all(promises);
  return { all, planted, surfaced };
}

test("every record is accounted for, in order, and every error surfaces", async () => {
  await fc.assert(
    fc.asyncProperty(scenario, async (input) => {
      const { all, planted, surfaced } = await play(input);
      for (const { stream, taken, done, handedBack } of all) {
        expect([...done.map(([id]) => id), ...handedBack]).toEqual(taken);
        expect(done.filter(([, fate, meant]) => fate !== meant)).toEqual([]);
        const stats = stream.getStats();
        for (const fate of fates) expect(stats[`${fate}Count`]).toBe(done.filter(([, its]) => its === fate).length);
        expect(stream.queueLength).toBe(0);
      }
      const unexpected = surfaced.filter(({ message }) => message !== "planted" && !refusal.test(message));
      expect(unexpected).toEqual([]);
      // A stage's error is part of its record's result, and a record that is handed back has none.
      const withoutResult = all.flatMap(({ handedBack }) => handedBack);
      expect(planted.filter((error) => !surfaced.includes(error) && !withoutResult.includes(error.id))).toEqual([]);
    }),
    { numRuns: 500 },
  );
});

test("a chain of pipes carries each valid record to its end, in order, however it is paused", async () => {
  const steps = fc.array(fc.tuple(named("validate", "validate", "pause", "resume"), which, fc.nat(3)), { size: "+1" });
  await fc.assert(
    fc.asyncProperty(steps, named(1, 3), async (list, concurrency) => {
      const chain = Array.from({ length: STREAMS }, () => observed({ concurrency }));
      chain.map(({ stream }) => stream).reduce((source, target) => source.pipe(target));
      const ended = new Promise((resolve) => chain.at(-1).stream.on("end", resolve));
      for (const [id, [name, index, slow]] of list.entries()) {
        if (name === "validate") void chain[0].stream.validateAsync({ id, fate: "valid", slow });
        else chain[index].stream[name]();
        await ticks(slow * 5);
        for (const { stream } of chain.slice(1)) expect(stream.queueLength).toBeLessThanOrEqual(concurrency);
      }
      chain[0].stream.end();
      for (const { stream } of chain) stream.resume();
      await ended;
      expect(chain.at(-1).done.map(([id]) => id)).toEqual(
        list.flatMap(([name], id) => (name === "validate" ? id : [])),
      );
    }),
  );
});
