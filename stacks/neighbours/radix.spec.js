import { expect, onReact, press, test } from "../support/test.js";
import { expectAdviceToUseControl } from "./checks.js";

test.use({ entry: "neighbours/pages/radix.jsx" });

onReact(["18", "19.3"], () => {
  test("registering a Checkbox warns", async ({ page, open, complaints }) => {
    await open("RegisteredCheckbox");
    await page.getByRole("checkbox").click();
    await press(page, "Send");
    await expectAdviceToUseControl(complaints, "terms");
  });
});

const initial = { name: "", terms: false, alerts: true, plan: "free", size: "small", seats: "1" };
const entered = { name: "Ada", terms: true, alerts: false, plan: "team", size: "large", seats: "2" };

async function enter(page) {
  await page.getByRole("textbox").fill("Ada");
  await page.getByRole("checkbox").click();
  await page.getByRole("switch").click();
  await page.getByRole("radio", { name: "large" }).click();
  await page.getByRole("slider").press("ArrowRight");
  await page.getByRole("combobox").click();
  await page.getByRole("option", { name: "team" }).click();
}

const shown = async (page) => ({
  name: await page.getByRole("textbox").inputValue(),
  terms: await page.getByRole("checkbox").isChecked(),
  alerts: await page.getByRole("switch").isChecked(),
  plan: await page.getByRole("combobox").textContent(),
  size: await page.getByRole("radio", { checked: true }).textContent(),
  seats: await page.getByRole("slider").getAttribute("aria-valuenow"),
});

onReact(["19.2", "19.3"], () => {
  for (const [title, nameIsRegistered] of [
    ["beside a registered input", true],
    ["with no registered control", false],
  ]) {
    test(`an action's error loses nothing, ${title}`, async ({ page, open, posted }) => {
      await open("RefusedOrder", { nameIsRegistered });
      await enter(page);
      await press(page, "Send");
      await expect(page.getByText("Try again later")).toBeVisible();
      await expect(page.locator("form")).toHaveAttribute("aria-busy", "false");
      expect(await shown(page)).toEqual(entered);

      await press(page, "Send");
      await expect.poll(posted).toEqual([posted()[0], posted()[0]]);
      await expect(page.locator("form")).toHaveAttribute("aria-busy", "false");
      expect(await shown(page)).toEqual(entered);
      expect(await page.evaluate(() => globalThis.form.getState().values)).toEqual({ ...entered, seats: 2 });
    });

    test(`a reset button still resets, ${title}`, async ({ page, open }) => {
      await open("RefusedOrder", { nameIsRegistered });
      await enter(page);
      await press(page, "Reset");
      await expect.poll(() => shown(page)).toEqual(initial);
      expect(await page.evaluate(() => globalThis.form.getState().isDirty)).toBe(false);
    });
  }
});
