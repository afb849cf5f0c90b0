/* global probe */
import { expect, test } from "../harness.js";

const password = "correct horse";

async function enter({ fill, control }, name) {
  await fill({ name, password });
  await control("role").selectOption("guest");
  for (const box of [["tags", "b"], ["agree"], ["size", "m"]]) await control(...box).check();
}

const entries = (name, secret) => [`name=${name}`, `password=${secret}`, "role=guest", "tags=b", "agree=on", "size=m"];
const saved = `Saved ${JSON.stringify({ name: "Ada", password, role: "guest", tags: ["b"], agree: true, size: "m" })}`;

export function posting() {
  test("with JavaScript off, errors and values come back, and the password does not", async ({ open }) => {
    const form = await open("posted?ssr", { javaScriptEnabled: false });
    await enter(form, "banned");
    await form.press("Submit");
    await expect(form.error("name")).toHaveText("That name is banned");
    expect(await form.sent()).toEqual(entries("banned", ""));
    expect(await form.page.content()).not.toContain("horse");
    await form.fill({ name: "Ada", password });
    await form.press("Submit");
    await expect(form.page.locator("body")).toHaveText(saved);
  });

  test("a form without a handler goes to its action once it is valid, and hydrates the reply", async ({ open }) => {
    const form = await open("posted");
    await enter(form, "taken");
    await form.press("Submit");
    await expect(form.error("name")).toHaveText("That is taken");
    expect(await form.sent()).toEqual(entries("taken", password));

    await form.page.evaluate(() => void (probe.hold = new Promise((resolve) => (probe.answer = resolve))));
    await form.fill({ name: "banned" });
    await form.press("Submit");
    await form.page.evaluate(() => probe.answer());
    await expect(form.error("name")).toHaveText("That name is banned");
    await form.started();
    expect(await form.sent()).toEqual(entries("banned", ""));

    await form.fill({ name: "Ada", password });
    await expect(form.error("name")).toHaveText("");
    await form.press("Submit");
    await expect(form.page.locator("body")).toHaveText(saved);
  });
}

export function reactActions() {
  test("a React action's errors show, and its automatic reset wipes nothing", async ({ open }) => {
    const form = await open("action");
    await enter(form, "banned");
    // The second answer is the same as the first.
    for (let round = 0; round < 2; round++) {
      await form.press("Submit");
      await expect.poll(() => form.page.evaluate(() => probe.replies)).toBe(round + 1);
      await expect(form.error("name")).toHaveText("That name is banned");
      await expect(form.page.locator("[data-pending=false]")).toBeVisible();
      await expect(form.control("name")).toBeFocused();
      expect(await form.sent()).toEqual(entries("banned", password));
    }
    await form.page.evaluate(() => document.forms[0].reset());
    expect(await form.sent()).toEqual(["name=", "password=", "role=admin"]);
    await expect(form.error("name")).toHaveText("");
  });

  test("a reset button works while a React action is pending", async ({ open }) => {
    const form = await open("action");
    await form.page.evaluate(() => void (probe.replying = new Promise(() => {})));
    await enter(form, "Ada");
    await form.press("Submit");
    await expect(form.page.locator("[data-pending=true]")).toBeVisible();
    await form.press("Reset");
    expect(await form.sent()).toEqual(["name=", "password=", "role=admin"]);
  });
}

export function reactBuild(variant) {
  test("the page is built as its name says", async ({ open, server }) => {
    const { page } = await open("word");
    expect(await page.evaluate(() => probe.version)).toMatch(variant === "react 18" ? /^18\./ : /^19\./);
    expect(/function Item\(\w+\) \{\s+const \$ = /.test(server.script)).toBe(variant === "react compiled");
  });
}
