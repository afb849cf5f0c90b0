/* global probe */
// What arises only in React or Vue.
import { expect, test } from "../../forms/harness.js";

const pointsToControl = (name) => [expect.stringMatching(new RegExp(`(?=.*\\b${name}\\b).*\\bcontrol\\b`, "s"))];

export function serverRendered() {
  test("before hydration, Enter puts no password into the address bar", async ({ open, server }) => {
    const { page, fill } = await open("login?ssr");
    await fill({ word: "Ada", password: "correct horse" });
    await page.keyboard.press("Enter");
    // While the answer loads, there is no page to ask.
    await expect.poll(() => page.content().catch(() => "")).toContain("Kept");
    expect(server.posts).toEqual(["word=Ada&password=correct+horse"]);
    expect(server.requests.filter((url) => url.includes("horse"))).toEqual([]);
  });
}

export function warnings() {
  test("register on something that is no control warns, and points to `control`", async ({ open }) => {
    const { submit, takeComplaints } = await open("notAControl");
    await submit();
    await expect.poll(takeComplaints).toEqual(pointsToControl("agree"));
  });
}

export function reactOnly() {
  test("a wrapper that drops the ref warns, and points to `control`", async ({ open }) => {
    const { fill, submit, takeComplaints } = await open("droppedRef");
    await fill({ word: "one" });
    await submit();
    await expect.poll(takeComplaints).toEqual(expect.arrayContaining(pointsToControl("word")));
  });

  test("a new ref function on each render leaves composed text alone", { tag: "@chromium" }, async ({ open }) => {
    const { page, control, submit } = await open("inlineRef");
    const session = await page.context().newCDPSession(page);
    await control("word").pressSequentially("a");
    for (const text of ["に", "にほ", "にほん"]) {
      await session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
      await expect(control("word")).toHaveValue(`a${text}`);
    }
    await session.send("Input.insertText", { text: "日本" });
    await session.detach();
    expect(await submit()).toEqual({ word: "a日本" });
  });

  test("the schema of a transition applies when it commits", async ({ open }) => {
    const { page, error, fill, press, submit } = await open("transition");
    await page.evaluate(() => void (probe.loading = new Promise((resolve) => (probe.load = resolve))));
    await fill({ word: "ab" });
    await press("Change");
    await page.waitForFunction(() => probe.isSuspended);
    expect(await page.evaluate(() => probe.store.getState().isValid)).toBe(false);
    expect(await submit()).toBeUndefined();
    await expect(error("word")).toHaveText("Enter at least 5 characters");
    await page.evaluate(() => probe.load((probe.loading = undefined)));
    await expect(page.locator("output")).toHaveText("Lax");
    await expect(error("word")).toHaveText("");
    expect(await submit()).toEqual({ word: "ab" });
  });
}

export function actions() {
  test("a submit before hydration is replayed without losing the text, and a later reset works", async ({ open }) => {
    const { page, control, fill, press, hydrate, values } = await open("replayed?ssr");
    await fill({ word: "early" });
    await press("Submit");
    await hydrate();
    await expect(page.locator("#sent")).toHaveText("early");
    await expect(control("word")).toHaveValue("early");
    expect(await values()).toEqual({ word: "early" });
    await page.evaluate(() => document.forms[0].reset());
    await expect(control("word")).toHaveValue("");
  });

  test("the reset after an action loses nothing in a form of only controlled fields", async ({ open }) => {
    const { control, error, fill, press, values } = await open("refused");
    await fill({ word: "second" });
    await press("Submit");
    await expect(error("word")).toHaveText("Refused");
    await expect(control("word")).toHaveValue("second");
    expect(await values()).toEqual({ word: "second" });
  });
}

export function vueOnly() {
  test("an effect that resets the form does not come to depend on its rows", async ({ open }) => {
    const { page, control, fill, press, submit } = await open("loaded");
    await fill({ "items.0.name": "Jam" });
    await press("Add");
    await expect(control("items.1.name")).toHaveValue("New");
    expect(await submit()).toEqual({ items: [{ name: "Jam" }, { name: "New" }] });
    await page.evaluate(() => void (probe.order.value = { items: [{ name: "Oil" }] }));
    await expect(page.locator("input")).toHaveCount(1);
    expect(await submit()).toEqual({ items: [{ name: "Oil" }] });
  });
}
