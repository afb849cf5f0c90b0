/* global probe */
// After any sequence of events, the screen, the store and what is sent agree, with each other and with a model.
import fc from "fast-check";
import { expect, test } from "../../forms/harness.js";
import { anyStep, formEntries } from "./arbitraries.js";
import { givenValues, Model } from "./model.js";
import { takeStep } from "./steps.js";

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 5);
const SHRINK_TIME = 90_000;

/** Where a valid form goes: to `onSubmit`, to a URL, or to a function in React's `action`. */
const exitsOf = {
  dom: ["handler", "url"],
  vue: ["handler", "url"],
  svelte: ["handler", "url"],
  react: ["handler", "url", "function"],
  "react 18": ["url"],
};

function expectedOf(model) {
  return {
    screen: model.entriesOf(model.fields.filter((field) => model.isShown(field))),
    store: model.entriesOf(model.fields),
    isValid: !model.invalidNames.length,
    isBusy: false,
    sent: model.sent,
    faults: [],
  };
}

async function play({ open, server }, exit, { initial, hasAsyncRule, steps }, patience) {
  const settings = { exit, hasAsyncRule, initialValues: givenValues(initial) };
  const form = await open(`model?settings=${encodeURIComponent(JSON.stringify(settings))}`);
  await form.takeComplaints();
  const model = new Model(initial);

  const observe = () =>
    form.page.evaluate((known) => probe.observe(known), { posts: server.posts, invalidNames: model.invalidNames });
  async function compare(moment) {
    await expect.poll(observe, { message: moment, intervals: [20, 100], timeout: patience }).toEqual(expectedOf(model));
    // A submit that fails on a field with no control is right to warn of it.
    const unseen = model.invalidNames.filter((name) => !model.isUsable(model.find(name)));
    const complaints = await form.takeComplaints();
    expect(
      complaints.filter((text) => !unseen.some((name) => text.includes(name))),
      moment,
    ).toEqual([]);
  }

  await compare("At the start");
  for (const step of [...steps, { kind: "submit" }])
    if (await takeStep(model, form, step)) await compare(`After ${JSON.stringify(step)}`);
}

test.describe.configure({ mode: "parallel" });
test.use({ pages: new URL("pages/", import.meta.url).href });

Object.entries(exitsOf).forEach(([variant, exits], variantIndex) => {
  test.describe(variant, () => {
    test.describe.configure({ mode: "default" });
    test.use({ variant });

    exits.forEach((exit, exitIndex) => {
      test(`screen, store and ${exit} agree with the model`, async ({ open, server }) => {
        test.setTimeout(numRuns * 60_000 + SHRINK_TIME);
        const session = fc.record({
          steps: fc.array(anyStep, { maxLength: 40, size: "max" }),
          initial: formEntries,
          hasAsyncRule: fc.boolean(),
        });
        let failedAt;
        const agrees = fc.asyncProperty(session, async (given) => {
          // Shrinking in a browser is slow, so it stops in time to report what it has.
          fc.pre(!failedAt || Date.now() - failedAt < SHRINK_TIME);
          await play({ open, server }, exit, given, failedAt ? 500 : 10_000).catch((error) => {
            failedAt ??= Date.now();
            throw error;
          });
        });
        // Each test has sessions of its own, so that few runs cover more.
        const ownSeed = seed * 100 + variantIndex * 10 + exitIndex;
        await fc.assert(agrees, { seed: ownSeed, numRuns, unbiased: true, includeErrorInReport: true });
      });
    });
  });
});
