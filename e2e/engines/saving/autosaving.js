/* global probe */
import { expect, test } from "../../forms/harness.js";
import { openNote, untouched } from "./note.js";

/** Longer than any test, so that only a flush can save. */
const NEVER = 600_000;

const titlesOf = (server) => () => server.saves.map(({ body }) => body.title);

export function autosaving() {
  test("typing goes on during an autosave, and the last edit is saved last", async ({ open, server }) => {
    const { page, control, fill, status, isDirty, stored } = await openNote(open, "autosave?ssr&boot");
    await expect(status).toHaveText("idle");
    await fill({ title: "Groc" });
    await expect.poll(titlesOf(server)).toEqual(["Groc"]);
    await page.keyboard.type("eries");
    // The debounce ends while the first save is still out.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
    await expect(status).toHaveText("saving");
    expect(server.saves).toHaveLength(1);

    server.saves[0].answer();
    await expect.poll(titlesOf(server)).toEqual(["Groc", "Groceries"]);
    await expect(control("title")).toHaveValue("Groceries");
    expect(await isDirty()).toBe(true);
    expect(server.saves[1].body).toEqual({ ...untouched, title: "Groceries" });

    server.saves[1].answer();
    await expect(status).toHaveText("saved");
    await expect(control("title")).toBeFocused();
    expect(await isDirty()).toBe(false);
    await expect.poll(stored).toBeNull();
    expect(server.saves).toHaveLength(2);
  });

  test("an invalid form is not autosaved, and shows no error for it", async ({ open, server }) => {
    const { error, fill, status } = await openNote(open, "autosave");
    await fill({ title: "" });
    await expect(status).toHaveText("invalid");
    expect(await error("title").textContent()).toBe("");
    await fill({ title: "Plans" });
    await expect.poll(titlesOf(server)).toEqual(["Plans"]);
  });

  test("a failed autosave leaves the form dirty, and a flush tries again", async ({ open, server }) => {
    const { page, fill, press, status, isDirty } = await openNote(open, "autosave");
    await fill({ title: "Plans" });
    await expect.poll(titlesOf(server)).toEqual(["Plans"]);
    server.saves[0].answer({ refusal: "The disk is full" });
    await expect(status).toHaveText("failed");
    await expect(page.locator("#failure")).toHaveText("The disk is full");
    expect(await isDirty()).toBe(true);

    await press("Save now");
    await expect.poll(titlesOf(server)).toEqual(["Plans", "Plans"]);
    server.saves[1].answer();
    await expect(status).toHaveText("saved");
    await expect(page.locator("#failure")).toHaveText("");
    expect(await isDirty()).toBe(false);
  });

  for (const [when, leave] of Object.entries({
    "its component goes": ({ page }) => page.evaluate(() => probe.stop()),
    "the page is left": ({ page }, server) => page.goto(`${server.url}/draft`),
  })) {
    test(`an edit that waits for its autosave is saved when ${when}`, async ({ open, server }) => {
      const form = await openNote(open, `autosave?debounce=${NEVER}`);
      await form.fill({ title: "Plans" });
      await expect(form.status).toHaveText("pending");
      expect(server.saves).toEqual([]);
      await leave(form, server);
      await expect.poll(titlesOf(server)).toEqual(["Plans"]);
    });
  }

  test("a draft that comes back is autosaved once", async ({ open, server }) => {
    const { fill, visit, status } = await openNote(open, "draft");
    await fill({ title: "Plans" });
    await visit("autosave");
    await expect.poll(titlesOf(server)).toEqual(["Plans"]);
    server.saves[0].answer();
    await expect(status).toHaveText("saved");
    expect(server.saves).toHaveLength(1);
  });
}
