import { createForm, Interface, keepDraft, liveForm, Make, SchemaError } from "reliant-type";
import { mountDevtools } from "reliant-type/devtools";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

const removers = [];
beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  for (const remove of removers.splice(0)) remove();
  vi.useRealTimers();
  document.body.replaceChildren();
});

function mount(form, options?) {
  const remove = mountDevtools(form, options);
  removers.push(remove);
  const root = [...document.querySelectorAll("reliant-devtools")].at(-1).shadowRoot;
  const all = (selector) => {
    vi.advanceTimersByTime(80);
    return [...root.querySelectorAll(selector)];
  };
  const button = (text) => all("button").find(({ textContent }) => textContent === text);
  const lines = (title) =>
    [
      ...all("details")
        .find(({ firstChild }) => firstChild.textContent.includes(title))
        .querySelectorAll("li"),
    ].map(({ textContent }) => textContent);
  const row = (name) => [...button(name).closest("tr").querySelectorAll("td")].map(({ textContent }) => textContent);
  const explain = (name) => {
    if (button(name).getAttribute("aria-expanded") === "false") button(name).click();
    const terms = [...button(name).closest("tbody").querySelectorAll("dt")];
    return terms.map((term) => `${term.textContent}: ${term.nextSibling.textContent}`);
  };
  return { remove, root, all, button, lines, row, explain, text: () => all("section")[0].outerHTML };
}

function formOnPage(schema, html) {
  document.body.innerHTML = `<form>${html}</form>`;
  const form = liveForm(schema);
  form.bindForm(document.forms[0]);
  return form;
}

describe("why can't this be submitted?", () => {
  test("lists issues that show, those that do not, and the server's", () => {
    const form = createForm(Interface({ email: "email", age: "int(18,)", city: "string?" }));
    const panel = mount(form);
    form.setValue("age", "17");
    form.blur("age");
    form.setErrors({ city: "Not served" });
    expect(panel.lines("submitted")).toEqual([
      "email This field is required (not shown yet)",
      "age Enter 18 or more (shown)",
      "city Not served (from the server, until the next submit)",
    ]);
  });

  test("follows an async rule, and never starts it", async () => {
    const rule = vi.fn(async () => new Promise((resolve) => setTimeout(resolve, 1000, true)));
    const schema = Interface({ name: "string" }).rule("name", rule, { async: true, debounce: 500 });
    const form = createForm(schema, { initialValues: { name: "ada" } });
    const panel = mount(form);
    panel.explain("name");
    await vi.advanceTimersByTimeAsync(5000);
    expect(rule).not.toHaveBeenCalled();
    expect(panel.lines("submitted")).toEqual(["name An async rule has not run yet (a submit waits for it)"]);

    form.setValue("name", "grace");
    expect(panel.lines("submitted")).toEqual(["name A rule waits for its debounce (pending)"]);
    await vi.advanceTimersByTimeAsync(500);
    expect(panel.lines("submitted")).toEqual(["name An async rule is running (pending)"]);
    expect(panel.lines("last edit")).toContain("It ran 1 rule: name");
    await vi.advanceTimersByTimeAsync(1000);
    expect(panel.text()).toContain("Nothing stands in the way");
    expect(rule).toHaveBeenCalledOnce();
  });
});

test("does not ask another library's async schema", async () => {
  const validate = vi.fn(async (value) => ({ value }));
  const name = { "~standard": { version: 1, vendor: "other", validate } };
  const form = createForm(Interface({ name }), { initialValues: { name: "ada" } });
  validate.mockClear();
  const panel = mount(form);
  expect(panel.lines("submitted")).toEqual(["name An async check is running (pending)"]);
  await vi.advanceTimersByTimeAsync(100);
  expect(panel.row("name")).toEqual(['"ada"', "Active"]);
  expect(validate).not.toHaveBeenCalled();
});

describe("why is this field hidden or required?", () => {
  test("gives the condition as written, and the converted values that it read", () => {
    const schema = Interface({
      age: "int",
      rows: [{ kind: "a|b", vat: "when kind = b && age>=18 *? string! : =null" }],
    });
    const form = createForm(schema, { initialValues: { age: "20", rows: [{ kind: "a" }] } });
    const panel = mount(form);
    expect(panel.row("rows.0.vat")[1]).toBe("Inactive");
    expect(panel.explain("rows.0.vat")[0]).toBe(
      'Condition: when kind = b && age>=18 is falseIt read rows.0.kind = "a"It read age = 20',
    );
    form.setValue("rows.0.kind", "b");
    expect(panel.row("rows.0.vat")[1]).toMatch(/^Active, required/);
    expect(panel.explain("rows.0.vat").slice(0, 2)).toEqual([
      expect.stringContaining("is true"),
      "Type in force: string!",
    ]);
  });

  test("follows nested conditions into the context", () => {
    const schema = Interface({ a: "boolean", b: "when a *? when role=admin *? string : int" });
    const form = createForm(schema, { initialValues: { a: true }, context: { role: "guest" } });
    expect(mount(form).explain("b").slice(0, 2)).toEqual([
      "Condition: when a is trueIt read a = true",
      'Condition: when role=admin is falseIt read role (context) = "guest"',
    ]);
  });

  test("names the tag of a union", () => {
    const pay = Make.union(Interface({ by: "=card", number: "string" }), Interface({ by: "=bank", iban: "string" }));
    const form = createForm(Interface({ pay }), { initialValues: { pay: { by: "card", iban: "x" } } });
    const panel = mount(form);
    expect(panel.row("pay.iban")[1]).toBe("Inactive");
    expect(panel.explain("pay.iban")[0]).toBe('Condition: the member that by picksIt read pay.by = "card"');
  });
});

test("says why a field is dirty, and what is in conflict", () => {
  const form = createForm(Interface({ qty: "int" }), { initialValues: { qty: 1 } });
  const panel = mount(form);
  form.setValue("qty", "02");
  expect(panel.explain("qty").slice(1)).toEqual(['Typed: "02"', "Converts to: 2", "Initial value: 1"]);
  form.setInitialValues({ qty: 5 });
  expect(panel.row("qty")[1]).toBe("Active, required, dirty, in conflict");
  expect(panel.explain("qty")).toContain("Conflict: Somebody else changed 1 to 5");
});

test("says what an edit checked, ran and computed, and keeps that through a blur", () => {
  const rule = vi.fn(() => true);
  const schema = Interface({ qty: "int", note: "string", total: "number" })
    .compute("total", ({ values }) => values.qty * 2)
    .rule("qty", rule)
    .rule("note", () => true);
  const form = createForm(schema, { initialValues: { qty: 1, note: "x" } });
  const panel = mount(form);
  rule.mockClear();
  form.setValue("qty", "3");
  form.blur("qty");
  expect(panel.lines("last edit")).toEqual([
    expect.stringMatching(/^The edit of qty took \d+\.\d ms$/),
    "It checked 2 of 3 fields: qty, total",
    "It ran 1 rule: qty",
    "It computed 1 field: total",
  ]);
  expect(rule).toHaveBeenCalledOnce();
  form.setValue("note", "y");
  expect(panel.lines("last edit").slice(2)).toEqual(["It ran 1 rule: note", "It computed 0 fields"]);
});

test("finds fields without controls and controls without fields, as the page changes", async () => {
  const schema = Interface({ email: "email", city: "string", vat: "when city=x *? string" });
  const panel = mount(formOnPage(schema, '<input name="email"><input name="ctiy"><input type="submit">'));
  expect(panel.lines("connected")).toEqual(["Fields without a control: city", "Controls without a field: ctiy"]);
  document.querySelector("[name=ctiy]").outerHTML = '<input name="city">';
  await vi.advanceTimersByTimeAsync(100);
  expect(panel.lines("connected")).toEqual(["Fields without a control: none", "Controls without a field: none"]);
});

describe("secrets", () => {
  test("are masked in values, conditions, conflicts, messages and copies", () => {
    const schema = Interface({
      password: "string",
      again: "string",
      data: "any",
      echo: "string",
      hint: "when password.$exists() *? string?",
    })
      .compute("echo", ({ values }) => `is ${values.password}`)
      .rule("password", (text) => `${text} is weak`);
    const form = createForm(schema, { initialValues: { password: "Engine-old" } });
    const panel = mount(form);
    form.setValues({ password: "Engine1843", again: "Engine1834", data: { db: { password: "Engine-db" } } });
    form.setInitialValues({ password: "Engine-theirs" });
    for (const name of ["password", "again", "data", "echo", "hint"]) panel.explain(name);
    expect(panel.text()).not.toContain("Engine");
    expect(panel.row("password")[0]).toBe("••••••••");
  });

  test("include the field of a password control, also once that shows its text", () => {
    const form = formOnPage(Interface({ pin: "string" }), '<input name="pin" type="password">');
    const panel = mount(form);
    document.querySelector("input").type = "text";
    form.store.setValue("pin", "4711");
    expect(panel.row("pin")[0]).toBe("••••••••");
  });
});

test("text stays text", () => {
  const html = "<img src=x onerror=alert(1)>";
  const form = createForm(Interface({ note: "string" }).rule("note", (text) => text));
  const panel = mount(form);
  form.setValue("note", html);
  panel.explain("note");
  expect(panel.lines("submitted")[0]).toContain(html);
  expect(panel.all("img")).toEqual([]);
});

test("changes no result, no notification, no draft and no count of rule runs", async () => {
  async function play(withPanel) {
    const heard = [];
    const rule = vi.fn((qty) => qty < 5);
    const schema = Interface({ kind: "a|b", vat: "when kind=b *? string! : =null", rows: [{ qty: "int" }] });
    const form = createForm(schema.rule("rows.*.qty", rule), { initialValues: { kind: "a", rows: [{ qty: 1 }] } });
    const storage = { getItem: () => null, removeItem() {}, setItem: () => void heard.push("draft") };
    const draft = keepDraft(form, { key: "k", storage });
    const panel = withPanel && mount(form);
    form.subscribe((state, change) => heard.push(JSON.stringify([state, change])));
    for (const [name, value] of Object.entries({ kind: "b", vat: "x", "rows.1.qty": "7", "rows.0.qty": "2" })) {
      form.setValue(name, value);
      if (panel) panel.explain(name);
      await vi.advanceTimersByTimeAsync(2000);
    }
    const result = await form.submit();
    draft.stop();
    return [heard, result.errors, rule.mock.calls.length];
  }
  expect(await play(true)).toEqual(await play(false));
});

test("draws one page of 1,000 fields, once for many edits, and finds any of them", () => {
  const names = Array.from({ length: 1000 }, (_, index) => `f${index}`);
  const form = createForm(Interface(Object.fromEntries(names.map((name) => [name, "email"]))));
  const panel = mount(form);
  const made = vi.spyOn(document, "createElement");
  for (const name of names.slice(0, 50)) form.setValue(name, "a");
  expect(made).not.toHaveBeenCalled();
  expect(panel.all("tbody")).toHaveLength(25);
  expect(made.mock.calls.length).toBeLessThan(400);
  made.mockRestore();

  panel.button("Next fields").click();
  expect(panel.all("tbody th")[0].textContent).toBe("f25");
  const [search] = panel.all("input");
  search.value = "F999";
  search.dispatchEvent(new Event("input"));
  expect(panel.all("tbody th").map(({ textContent }) => textContent)).toEqual(["f999"]);
});

test("keeps the focus when it is drawn again, and closes with Escape", () => {
  const form = createForm(Interface({ a: "string", b: "string" }));
  const panel = mount(form);
  const opener = panel.button("b");
  opener.focus();
  panel.explain("a");
  form.setValue("b", "x");
  expect(panel.row("b")[0]).toBe('"x"');
  expect(panel.root.activeElement).toBe(opener);
  opener.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true }));
  expect(panel.root.activeElement).toBe(panel.button("Reliant devtools"));
  expect(panel.root.activeElement.getAttribute("aria-expanded")).toBe("false");
});

test("goes into a target, and leaves nothing behind", () => {
  const form = createForm(Interface({ a: "string" }));
  const target = document.body.appendChild(document.createElement("div"));
  const { remove } = mount(form, { target });
  expect(target.children).toHaveLength(1);
  // The <details> elements fire their toggle events from timers.
  vi.runAllTimers();
  form.setValue("a", "x");
  remove();
  remove();
  form.setValue("a", "y");
  expect([target.children.length, vi.getTimerCount(), form.getState().isValid]).toEqual([0, 0, true]);
});

test("refuses what is no form, no element or no option", () => {
  const form = createForm(Interface({ a: "string" }));
  expect(() => mountDevtools({})).toThrow("Expected a whole form");
  expect(() => mountDevtools(form, { target: null })).toThrow("no element");
  expect(() => mountDevtools(form, { tagret: document.body })).toThrow(SchemaError);
  expect(document.body.children).toHaveLength(0);
});
