// Markup that a server wrote, and that a script changes without telling the store.
import { expect, test } from "../../forms/harness.js";

/** Runs in the page. Leaves these rows, in this order and with these indexes. */
function arrangeRows(indexes) {
  const rows = [...document.querySelectorAll("form div[id]")];
  const parent = rows[0].parentElement;
  for (const row of rows) row.remove();
  for (const [id, index] of Object.entries(indexes).reverse()) {
    const row = rows.find((row) => row.id === id);
    for (const attribute of ["name", "data-error-for"])
      for (const named of row.querySelectorAll(`[${attribute}]`))
        named.setAttribute(attribute, named.getAttribute(attribute).replace(/\d+/, index));
    parent.prepend(row);
  }
}

export function plainMarkup() {
  test("names with brackets are paths, unless the schema declares such a key", async ({ open }) => {
    const { control, error, fill, press, posted, values } = await open("brackets");
    await press("Submit");
    await expect(error("user[bio]")).toHaveText("This field is required");
    await fill({ "user[bio]": "Hello", "items[0][qty]": "2", "odd[key]": "whole" });
    await control("user[tags][]", "b").check();
    const user = { bio: "Hello", tags: ["b"] };
    expect(await values()).toMatchObject({ user, items: [{ qty: "2" }], "odd[key]": "whole" });
    await press("Submit");
    await expect.poll(posted).toEqual([{ user, items: [{ qty: 2 }], "odd[key]": "whole", odd: {} }]);
  });

  test("a renamed control keeps what it shows", async ({ open }) => {
    const { page, fill, sent, submit } = await open("plainRows");
    await fill({ "items.0.qty": "1" });
    await page.evaluate(arrangeRows, { Oil: 0, Jam: 1, Tea: 2 });
    expect(await submit()).toEqual({ items: [{ name: "Oil" }, { name: "Jam" }, { name: "Tea", qty: 1 }] });
    expect((await sent()).map((entry) => entry.split("=")[1])).toEqual(["Oil", "", "Jam", "", "Tea", "1"]);
  });

  test("a radio that has another row's name for a moment keeps its tick", async ({ open }) => {
    const { page, control, submit } = await open("radioRows");
    await page.evaluate(() => {
      const [first, second] = document.querySelectorAll("input");
      for (let turn = 0; turn < 2; turn++) [first.name, second.name] = [second.name, first.name];
    });
    await expect(control("items.0.size")).toBeChecked();
    await expect(control("items.1.size")).toBeChecked();
    expect(await submit()).toEqual({ items: [{ size: "s" }, { size: "m" }] });
  });

  for (const [title, indexes] of Object.entries({
    "the first is removed and the rest renumbered": { Jam: 0, Oil: 1 },
    "the last is removed": { Tea: 0, Jam: 1 },
    "their indexes have gaps": { Tea: 3, Oil: 1700000000 },
    "they change places": { Oil: 0, Tea: 1, Jam: 2 },
    "none is left": {},
  })) {
    test(`inside data-rows, the list is the rows on the page when ${title}`, async ({ open }) => {
      const items = Object.keys(indexes).map((name) => ({ name, ...(name === "Oil" && { qty: 3 }) }));
      for (const [name, exit] of [
        ["markedRows", "saved"],
        ["postedRows", "posted"],
      ]) {
        const form = await open(name);
        await form.fill({ "items.2.qty": "3" });
        await form.page.evaluate(arrangeRows, indexes);
        await form.press("Submit");
        await expect.poll(form[exit]).toEqual([{ items }]);
        const shown = await form.page.locator("input").evaluateAll((inputs) => inputs.map((input) => input.value));
        expect(shown).toEqual(items.flatMap(({ name, qty }) => [name, `${qty ?? ""}`]));
      }
    });
  }

  test("inside data-rows, a row with a far index is the next one, and shows its own error", async ({ open }) => {
    const { page, control, error, fill, submit } = await open("markedRows");
    const row = `<div><input name="items.99.name"><p data-error-for="items.99.name"></p></div>`;
    await page.locator("[data-rows]").evaluate((list, row) => list.insertAdjacentHTML("beforeend", row), row);
    expect(await submit()).toBeUndefined();
    await expect(error("items.99.name")).toHaveText("This field is required");
    await expect(control("items.99.name")).toBeFocused();
    await fill({ "items.99.name": "New" });
    expect(await submit()).toEqual({ items: ["Tea", "Jam", "Oil", "New"].map((name) => ({ name })) });
  });

  test("a swapped-in control whose markup has a new value gives it", async ({ open }) => {
    const { page, control, fill, values, submit } = await open("restored");
    await fill({ word: "typed" });
    await page.evaluate(() => {
      const { word, agree, role } = document.forms[0].elements;
      word.outerHTML = `<input name="word" value="tidied">`;
      agree.outerHTML = `<input name="agree" type="checkbox" checked>`;
      role.outerHTML = `<select name="role"><option>admin<option selected>guest</select>`;
    });
    const swappedIn = { word: "tidied", agree: true, role: "guest" };
    await expect.poll(values).toEqual(swappedIn);
    await expect(control("word")).toHaveValue("tidied");
    expect(await submit()).toEqual(swappedIn);
  });
}
