// Checks and times one page in Chromium.
import assert from "node:assert/strict";
import { EventEmitter, once } from "node:events";
import puppeteer from "puppeteer-core";
import { findChromium, launchOptions } from "../../tooling/chromium.js";
import { categories, eventsOf, keyTimes, mountTimes } from "./trace.js";

/* global probe */

export const SLOWDOWN = Number(process.env.BENCH_SLOWDOWN ?? 4);
const WARM_UP_KEYS = 6;
const TIMED_KEYS = Number(process.env.BENCH_KEYS ?? 20);
const PATIENCE = 120_000;

/** The first key of an edit makes an error come, or a field go; the second undoes that. */
const edits = {
  type: { keys: ["Backspace", "l"], actsOn: "keydown" },
  tick: { keys: ["Space", "Space"], actsOn: "keyup" },
};

export function launchChromium() {
  assert.ok(findChromium(), "Put Chromium on the PATH, or set CHROMIUM_PATH to its executable");
  const { executablePath, args } = launchOptions();
  // Without the wait for the screen's next refresh, which would add 0 to 17 ms by chance.
  const unpaced = ["--disable-frame-rate-limit", "--disable-gpu-vsync"];
  return puppeteer.launch({ executablePath, args: [...args, ...unpaced, "--no-sandbox"], protocolTimeout: PATIENCE });
}

/** Opens a page in a process of its own, so that no code is warm. */
export async function openForm(browser, url, form) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const session = await page.createCDPSession();
  const reports = new EventEmitter();
  page.on("pageerror", (error) => reports.emit("error", error));
  session.on("Runtime.bindingCalled", ({ payload }) => reports.emit("painted", JSON.parse(payload)));
  await page.goto(url);
  await session.send("Runtime.addBinding", { name: "report" });
  await page.emulateCPUThrottling(SLOWDOWN);

  const settle = () => page.evaluate(() => probe.settle());
  async function untilPainted(act) {
    const [[state]] = await Promise.all([once(reports, "painted", { signal: AbortSignal.timeout(PATIENCE) }), act()]);
    return state;
  }

  return {
    page,
    session,
    close: () => context.close(),
    async mount() {
      await untilPainted(() => page.evaluate((given) => probe.mount(given), form.given));
      await settle();
    },
    async aim(edit) {
      await page.evaluate((name) => probe.aim(name), edit);
      await settle();
    },
    async press(edit, count) {
      const { keys, actsOn } = edits[edit];
      for (let index = 0; index < count; index++) {
        const key = keys[index % 2];
        const state = await untilPainted(() => page.keyboard[actsOn === "keyup" ? "press" : "down"](key));
        assert.equal(state, index % 2 === 0, `Key ${index + 1} did not do what it should`);
        if (actsOn === "keydown") await page.keyboard.up(key);
      }
    },
    async check() {
      assert.deepEqual(await page.evaluate(() => probe.state()), { values: form.shown, errors: 0 });
    },
  };
}

async function traced(page, work) {
  await page.tracing.start({ categories });
  await work();
  return eventsOf(await page.tracing.stop());
}

/** The times of the mount, and of each key of each edit: `{ mount: [times], type: [times, …] }`. */
export async function measure(browser, url, form) {
  const { page, mount, aim, press, check, close } = await openForm(browser, url, form);
  const times = { mount: [mountTimes(await traced(page, mount))] };
  await check();
  for (const edit of form.edits) {
    await aim(edit);
    await press(edit, WARM_UP_KEYS);
    times[edit] = keyTimes(await traced(page, () => press(edit, TIMED_KEYS)), edits[edit].actsOn);
    assert.equal(times[edit].length, TIMED_KEYS);
    await check();
  }
  await close();
  return times;
}
