import { randomUUID } from "node:crypto";

/** The output of the form as it starts. */
export const untouched = { title: "Untitled", agree: true, role: "admin", seats: [{ name: "Ada" }] };

/** Opens the form with a draft of its own, since tests share a browser and its storage. */
export async function openNote(open, path) {
  const key = randomUUID();
  async function visit(path) {
    const form = await open(`${path}${path.includes("?") ? "&" : "?"}key=${key}`);
    if (path.includes("boot")) await form.started();
    return form;
  }
  const form = await visit(path);
  return {
    ...form,
    key,
    /** Opens a page afresh, with the same draft. On a reload, Firefox fills in the controls by itself. */
    visit,
    draft: form.page.locator("#draft"),
    status: form.page.locator("#status"),
    stored: () => form.page.evaluate((key) => localStorage.getItem(key), key),
  };
}
