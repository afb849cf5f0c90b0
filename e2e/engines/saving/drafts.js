/* global probe */
import { expect, test } from "../../forms/harness.js";
import { openNote, untouched } from "./note.js";

export function drafts() {
  for (const [path, where] of [
    ["draft", "in the browser"],
    ["draft?ssr&boot", "on a server"],
  ]) {
    test(`type, reload and go on, in a page that is rendered ${where}`, async ({ open }) => {
      const { page, control, error, fill, draft, reload, visit, isDirty, stored, submit } = await openNote(open, path);
      await expect(draft).toHaveText("New");
      await control("agree").uncheck();
      await control("kind", "business").check();
      await control("role").selectOption("guest");
      await page.evaluate(() => probe.store.array("seats").insert(0));
      await expect(control("seats.1.name")).toHaveValue("Ada");
      await fill({ "seats.0.name": "Bo", nick: "Al", count: "twelve", title: "" });
      await control("title").pressSequentially("Groc");

      // The second time, the draft is one that was brought back and not edited.
      for (let count = 0; count < 2; count++) {
        await reload();
        await expect(draft).toHaveText("Restored");
      }
      const texts = { title: "Groc", nick: "Al", count: "twelve", "seats.0.name": "Bo", "seats.1.name": "Ada" };
      for (const [name, text] of Object.entries(texts)) await expect(control(name)).toHaveValue(text);
      await expect(control("agree")).not.toBeChecked();
      await expect(control("kind", "business")).toBeChecked();
      await expect(control("role")).toHaveValue("guest");
      expect(await isDirty()).toBe(true);

      await control("title").press("End");
      await page.keyboard.type("eries");
      expect(await submit()).toBeUndefined();
      await expect(error("count")).toHaveText(/number/);
      await fill({ count: "12" });
      expect(await submit()).toEqual({
        title: "Groceries",
        nick: "Al",
        count: 12,
        agree: false,
        kind: "business",
        role: "guest",
        seats: [{ name: "Bo" }, { name: "Ada" }],
      });
      await expect(draft).toHaveText("New");
      await visit("draft");
      expect(await stored()).toBeNull();
      await expect(draft).toHaveText("New");
    });
  }

  test("an edit in the last moment before the page goes is kept", async ({ open }) => {
    const { page, control, reload } = await openNote(open, "draft");
    await page.evaluate(() => addEventListener("beforeunload", () => probe.store.setValue("title", "Last")));
    await reload();
    await expect(control("title")).toHaveValue("Last");
  });

  test("a draft is stored while the page stays, without the text of a password control", async ({ open }) => {
    const { control, fill, reload, stored } = await openNote(open, "draft");
    await fill({ phrase: "correct horse", title: "Plans" });
    await expect.poll(stored).toEqual(expect.stringContaining("Plans"));
    await reload();
    await expect(control("title")).toHaveValue("Plans");
    await expect(control("phrase")).toHaveValue("");
    expect(await stored()).not.toContain("horse");
  });

  test("what is typed before the script runs is newer than the draft", async ({ open }) => {
    const { visit, control, fill, hydrate, draft, submit } = await openNote(open, "draft?ssr");
    await hydrate();
    await fill({ title: "Older", count: "3" });
    await visit("draft?ssr&again");
    await fill({ title: "Newer" });
    await hydrate();
    await expect(draft).toHaveText("Restored");
    await expect(control("title")).toHaveValue("Newer");
    await expect(control("count")).toHaveValue("3");
    expect(await submit()).toEqual({ ...untouched, title: "Newer", count: 3 });
  });

  for (const button of ["Discard", "Reset"]) {
    test(`${button} takes the draft off the screen and out of the storage`, async ({ open }) => {
      const { page, control, fill, press, draft, reload, stored, submit } = await openNote(open, "draft");
      await page.evaluate(() => probe.store.array("seats").append({ name: "Bo" }));
      await fill({ title: "Plans", nick: "Al" });
      await reload();
      await expect(control("seats.1.name")).toHaveValue("Bo");
      await press(button);
      await expect(draft).toHaveText("New");
      await expect(control("title")).toHaveValue("Untitled");
      await expect(control("nick")).toHaveValue("");
      await expect(control("seats.1.name")).toHaveCount(0);
      await reload();
      expect(await stored()).toBeNull();
      expect(await submit()).toEqual(untouched);
    });
  }

  test("a draft outlasts a save that fails", async ({ open }) => {
    const { page, control, fill, reload, submit } = await openNote(open, "draft");
    await page.evaluate(() => void (probe.saving = () => probe.store.setErrors({ title: "That is taken" })));
    await fill({ title: "Plans" });
    await submit();
    await reload();
    await expect(control("title")).toHaveValue("Plans");
  });

  test("rubbish in the storage is noticed, and stops nothing", async ({ open }) => {
    const { page, key, control, fill, draft, reload } = await openNote(open, "draft");
    await page.evaluate((key) => localStorage.setItem(key, "{not JSON"), key);
    await reload();
    await expect(draft).toHaveText("Not kept");
    await fill({ title: "Plans" });
    await expect(draft).toHaveText("New");
    await reload();
    await expect(control("title")).toHaveValue("Plans");
  });
}
