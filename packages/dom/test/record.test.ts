import { autosave, Interface, keepDraft, liveForm } from "reliant-type";
import { afterEach, expect, test, vi } from "vitest";

const opened = [];

afterEach(() => {
  for (const form of opened.splice(0)) form.destroy();
  vi.restoreAllMocks();
  localStorage.clear();
});

function open(definition, html, options = {}) {
  document.body.innerHTML = `<form>${html}</form>`;
  const element = document.querySelector("form");
  const form = liveForm(Interface(definition), { onSubmit() {}, ...options });
  form.bindForm(element);
  opened.push(form);
  return { form, store: form.store, element, control: (name) => element.querySelector(`[name="${name}"]`) };
}

function type(control, text) {
  control.focus();
  control.value = text;
  control.dispatchEvent(new Event("input", { bubbles: true }));
}

test.each([
  ["number", "2.0", 2, "2"],
  ["string", "buy ", "buy", "buy"],
  ["number", "2.567", 2.57, "2.57"],
])(
  "an answer does not rewrite the %s %j under the caret, but shows once it is left",
  async (kind, text, answer, tidy) => {
    const { form, store, control } = open({ a: kind }, '<input name="a"><button>Save</button>');
    const save = vi.fn(async () => store.setInitialValues({ a: answer }));
    const saving = autosave(form, save);
    type(control("a"), text);
    expect([await saving.flush(), control("a").value, store.getState().isDirty]).toEqual([true, text, false]);
    control("a").blur();
    expect([control("a").value, store.getField("a").value, save.mock.calls.length]).toEqual([tidy, answer, 1]);
    saving.stop();
  },
);

test("a colleague's change does show in a focused control that nobody has typed in", () => {
  const { store, control } = open({ a: "string" }, '<input name="a">', { initialValues: { a: "Old" } });
  control("a").focus();
  store.setInitialValues({ a: "Theirs" });
  expect(control("a").value).toBe("Theirs");
});

test("the focus and the caret stay with their row when a refetch reorders plain markup", async () => {
  const rows = [
    { id: 1, text: "One" },
    { id: 2, text: "Two" },
  ];
  const html = '<input name="rows.0.text"><input name="rows.1.text">';
  const { store, control } = open({ rows: [{ text: "string" }] }, html, { initialValues: { rows } });
  type(control("rows.0.text"), "Only");
  control("rows.0.text").setSelectionRange(2, 2);
  store.setInitialValues({ rows: rows.toReversed() });
  await Promise.resolve();
  expect(document.activeElement).toMatchObject({ name: "rows.1.text", value: "Only", selectionStart: 2 });
  expect(control("rows.0.text").value).toBe("Two");
});

test("untouched data stays as it is, whatever its control can show", async () => {
  const initialValues = { text: "One\nTwo", level: 500, city: "Oslo" };
  const html = '<input name="text"><input name="level" type="range"><select name="city"><option>Rome</select>';
  const { form, store } = open({ text: "string", level: "int", city: "string" }, html, { initialValues });
  expect([(await form.submit()).data, store.getState().isDirty]).toEqual([initialValues, false]);
});

test("a stored choice that the schema no longer has is an error at its field", async () => {
  const html = '<select name="plan"><option></option><option>free</option></select>';
  const { form } = open({ plan: "free|team?" }, html, { initialValues: { plan: "gold" } });
  expect((await form.submit()).errors).toMatchObject([{ path: ["plan"] }]);
});

test("a conflict stays when the option of the person's value goes", async () => {
  const html = '<select name="region"><option></option><option>Oslo</option><option>Troms</option></select>';
  const { store, control } = open({ region: "string?" }, html, { initialValues: { region: "Oslo" } });
  type(control("region"), "Troms");
  store.setInitialValues({ region: "Lund" });
  control("region").innerHTML = "<option></option><option>Lund</option>";
  await Promise.resolve();
  expect(store.getField("region")).toMatchObject({ value: "Troms", conflict: { theirs: "Lund" } });
  store.resolveConflict("region", "theirs");
  expect(control("region").value).toBe("Lund");
});

test("a page that closes during a save sends what was typed since", async () => {
  const { form, control } = open({ a: "string" }, '<input name="a">');
  const save = vi.fn(() => new Promise(() => {}));
  const saving = autosave(form, save);
  type(control("a"), "One");
  void saving.flush();
  type(control("a"), "Two");
  window.dispatchEvent(new Event("pagehide"));
  expect(save.mock.calls).toEqual([[{ a: "One" }], [{ a: "Two" }]]);
  saving.stop();
});

test("the text of a control that becomes a password's leaves the draft, also after its row has moved", async () => {
  const html = '<input name="rows.0.pin"><input name="rows.1.pin"><input name="note">';
  const { form, store, control } = open({ rows: [{ pin: "string" }], note: "string" }, html, {
    initialValues: { rows: [{}, {}] },
  });
  const draft = keepDraft(form, { key: "draft" });
  type(control("rows.0.pin"), "4711");
  type(control("note"), "Hello");
  await vi.waitFor(() => expect(localStorage.draft).toContain("4711"));
  control("rows.0.pin").type = "password";
  await vi.waitFor(() => expect(localStorage.draft).not.toContain("4711"));
  control("rows.0.pin").type = "text";
  store.array("rows").move(0, 1);
  draft.stop();
  expect(localStorage.draft).toContain("Hello");
  expect(localStorage.draft).not.toContain("4711");
});

test("a draft that was posted does not come back by itself, but can be restored", () => {
  const visit = () => {
    const page = open({ a: "string" }, '<input name="a">', { onSubmit: undefined });
    return { ...page, draft: keepDraft(page.form, { key: "draft" }) };
  };
  const first = visit();
  type(first.control("a"), "Posted");
  first.element.dispatchEvent(new SubmitEvent("submit", { cancelable: true }));
  first.draft.stop();
  const { draft, control } = visit();
  expect([draft.restored, draft.canRestore, control("a").value]).toEqual([false, true, ""]);
  draft.restore();
  expect([draft.restored, draft.canRestore, control("a").value]).toEqual([true, false, "Posted"]);
  draft.discard();
  draft.stop();
  expect(localStorage).toHaveLength(0);
});

test("a locked control says so, takes no edit, and is posted", () => {
  const html = '<input name="a"><input name="b"><input name="box" type="checkbox"><input name="free">';
  const { store, control } = open({ a: "string", b: "string", box: "boolean", free: "string" }, html, {
    initialValues: { a: "A", b: "B" },
    disabled: ["a"],
    readOnly: ["b", "box"],
  });
  control("box").click();
  expect([control("a").disabled, control("b").readOnly, control("free").outerHTML]).toEqual([
    true,
    true,
    '<input name="free">',
  ]);
  expect([control("box").checked, control("box").getAttribute("aria-readonly"), store.getState().isDirty]).toEqual([
    false,
    "true",
    false,
  ]);
});

test("reveal is awaited before the first invalid field gets the focus", async () => {
  const reveal = vi.fn(async () => {
    await new Promise((resolve) => setTimeout(resolve, 5));
    element.insertAdjacentHTML("beforeend", '<input name="first">');
  });
  const { form, element } = open({ first: "string!", second: "string!" }, '<input name="second">', { reveal });
  await form.submit();
  expect([reveal.mock.calls, document.activeElement.name]).toEqual([[["first"]], "first"]);
});

test("a group that is one control shows its fields' errors as its own, and one with controls inside does not", async () => {
  const group = { id: "int", name: "string!" };
  const { form, store } = open(
    { customer: group, home: group },
    '<input name="customer" type="hidden"><input name="home.id">',
  );
  store.blur("home");
  await form.submit();
  expect([store.getField("customer").error, store.getField("home").error]).toEqual([
    "This field is required",
    undefined,
  ]);
});

test.each([
  ["form-0-title", 1],
  ["heading", 0],
])("bindForm names the control %s when the schema has none of its controls", async (name, warningsAtOnce) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { form } = open({ title: "string" }, `<input name="${name}"><input type="hidden" name="token">`);
  expect(warn).toHaveBeenCalledTimes(warningsAtOnce);
  await form.submit();
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`called "${name}".`)]]);
});
