/* global probe, frame */
// A form in an iframe, or under a testing library's events.
import { expect, test } from "../../forms/harness.js";

/** Runs in the page. Gives a point on the framed form's Submit button. */
function submitPoint() {
  const outer = frame.getBoundingClientRect();
  const inner = frame.contentDocument.querySelector("button").getBoundingClientRect();
  return [outer.x + inner.x + 10, outer.y + inner.y + 10];
}

export function surroundings() {
  test("a scripted mousedown with no mouseup holds up no error", async ({ open }) => {
    const { page, control, error } = await open("word");
    await page.evaluate(() => document.body.dispatchEvent(new MouseEvent("mousedown", { bubbles: true })));
    await control("word").focus();
    await control("word").evaluate((input) => input.blur());
    await expect(error("word")).toHaveText("This field is required");
  });

  test("in an iframe, a click lands although leaving the field shows its error", async ({ open }) => {
    const { page, saved } = await open("framed");
    await page.evaluate(() => frame.contentDocument.querySelector("input").focus());
    await page.mouse.move(...(await page.evaluate(submitPoint)));
    await page.mouse.down();
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    await page.mouse.up();
    await expect.poll(() => page.evaluate(() => probe.store.getState().submitCount)).toBe(1);
    await expect.poll(() => page.evaluate(() => frame.contentDocument.activeElement.name)).toBe("word");
    await page.keyboard.type("one");
    await page.keyboard.press("Enter");
    await expect.poll(saved).toEqual([{ word: "one" }]);
  });

  test("a File of another window is a file", async ({ open }) => {
    const { page, control, submit } = await open("upload");
    await page.evaluate(() => probe.store.setValue("photo", new frames.answer.File(["text"], "me.txt")));
    await expect(control("photo")).toHaveValue(/me\.txt$/);
    await submit();
    expect(await page.evaluate(() => probe.saved.map(({ photo }) => photo.name))).toEqual(["me.txt"]);
  });
}
