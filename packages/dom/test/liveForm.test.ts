import { Interface, Live, SchemaError } from "reliant-type";
import { afterEach, describe, expect, test, vi } from "vitest";

const Account = Interface({
  email: "email",
  age: "int(18,)?",
  kind: "personal|business",
  vatId: "when kind=business *? string! : =null",
});

const find = (selector) => document.querySelector(selector);
const tick = () => new Promise((resolve) => setTimeout(resolve));

function page(html) {
  document.body.innerHTML = `<form>${html}</form>`;
  return document.forms[0];
}

function type(control, value) {
  control.value = value;
  control.dispatchEvent(new Event("input", { bubbles: true }));
}

afterEach(() => document.documentElement.removeAttribute("lang"));

describe("bindField", () => {
  test("binds a control, a list of radios, and the elements marked for them", () => {
    page(`<input id="email"><p data-error-for="email"></p>
      <input type="radio" name="k" value="personal"><input type="radio" name="k" value="business">
      <div data-field="vatId"><input id="vat"></div>`);
    const form = Live.form(Account, { initialValues: { kind: "personal" } });
    form.bindField("email", find("#email"));
    form.bindField("kind", document.getElementsByName("k"));
    form.bindField("vatId", find("#vat"));
    expect([find("[value=personal]").checked, find("div").hidden]).toEqual([true, true]);
    find("[value=business]").click();
    expect(find("div").hidden).toBe(false);

    type(find("#email"), "a");
    expect(find("p").textContent).toBe("");
    form.enableAutoValidation();
    expect(find("p").textContent).toBe("Enter a valid email address");
    expect(find("#email").getAttribute("aria-describedby")).toBe(find("p").id);
  });

  test("takes the marks of its own form, where two forms have the same names", () => {
    document.body.innerHTML = '<form><input><p data-error-for="email"></p></form>'.repeat(2);
    const form = Live.form(Account);
    form.bindField("email", document.forms[1].elements[0]);
    form.validateForm();
    expect([...document.querySelectorAll("p")].map((p) => p.textContent)).toEqual(["", "This field is required"]);
  });

  test("names a wrong path, and an element that is not there", () => {
    page("<input><div></div>");
    const form = Live.form(Account);
    expect(() => form.bindField("emial", find("input"))).toThrow(/emial/);
    for (const nothing of [null, [], find("div")]) expect(() => form.bindField("email", nothing)).toThrow(/email/);
    expect(() => form.bindForm(null)).toThrow(SchemaError);
  });

  test("unbinding keeps the value, and leaves the page as it was", () => {
    const element = page('<input aria-describedby="hint"><p id="e" role="alert" data-error-for="email"></p>');
    const before = [element.noValidate, find("input").outerHTML];
    const form = Live.form(Account, { mode: "onChange" });
    const unbind = form.bindField("email", find("input"));
    type(find("input"), "a");
    unbind();
    unbind();
    type(find("input"), "b");
    expect(form.store.getField("email").value).toBe("a");
    expect([element.noValidate, find("input").outerHTML]).toEqual(before);
  });

  test("a ticked box that is not on the page stays ticked", () => {
    page('<input type="checkbox" value="1"><input type="checkbox" value="2">');
    const form = Live.form(Interface({ ids: "int[]" }), { initialValues: { ids: [2, 9] } });
    form.bindField("ids", find("form"));
    find("input").click();
    expect(form.data).toEqual({ ids: [1, 2, 9] });
  });

  test("a select gets its value when its options come, and does not lose it before", async () => {
    page("<select><option>de</option></select>");
    const form = Live.form(Interface({ country: "string" }), { initialValues: { country: "fr" } });
    form.bindField("country", find("select"));
    expect(form.validateForm().data).toEqual({ country: "fr" });
    find("select").add(new Option("fr"));
    await tick();
    expect(find("select").value).toBe("fr");
  });

  test("a listener may rewrite or refuse what is typed", () => {
    page("<input>");
    const { store, bindField } = Live.form(Interface({ code: "string" }));
    bindField("code", find("input"));
    store.subscribeField("code", ({ value }) => store.setValue("code", value.replace(/\d/g, "").toUpperCase()));
    type(find("input"), "a");
    expect(find("input").value).toBe("A");
    type(find("input"), "A1");
    expect(find("input").value).toBe("A");
  });
});

describe("bindForm", () => {
  test("takes the markup's values as initial ones, where it was given none", () => {
    const element = page('<input name="email" value="a@b.co"><input name="age" value="20">');
    const form = Live.form(Account, { initialValues: { age: 30, kind: "personal" } });
    form.bindForm(element);
    const initial = { email: "a@b.co", age: 30, kind: "personal" };
    expect(form.store.getState()).toMatchObject({ values: initial, isDirty: false });
    type(find("input"), "other");
    element.reset();
    expect(form.store.getState()).toMatchObject({ values: initial, isDirty: false });
    expect([...new FormData(element).values()]).toEqual(["a@b.co", "30"]);
  });

  test("does not go back to markup that only repeated its initial values", () => {
    const form = Live.form(Account, { initialValues: { email: "a@b.co" } });
    form.bindForm(page('<input name="email" value="a@b.co">'));
    form.store.reset({});
    expect([find("input").value, form.store.getField("email").value]).toEqual(["", undefined]);
  });

  test("a custom element may hold a list, or be ticked", () => {
    const define = (tag, members) =>
      customElements.define(
        tag,
        class extends HTMLElement {
          constructor() {
            super();
            Object.assign(this, members);
          }
        },
      );
    define("tag-list", { value: [] });
    define("on-off", { value: "on", checked: false });
    const form = Live.form(Interface({ ids: "int[]", ok: "boolean" }), { initialValues: { ids: [1], ok: true } });
    form.bindForm(page('<tag-list name="ids"></tag-list><on-off name="ok"></on-off>'));
    expect([find("tag-list").value, find("on-off").checked]).toEqual([[1], true]);
    type(find("tag-list"), [1, 2]);
    find("on-off").checked = false;
    expect(form.validateForm().data).toEqual({ ids: [1, 2], ok: false });
  });

  test("reads names as parseFormData does", () => {
    const element =
      page(`<input name="csrf" value="x"><input name='a["' value="x"><button name="ok" value="no"></button>
      <input type="hidden" name="ok" value="false"><input type="checkbox" name="ok" value="true">
      <input name="tags[]" value="a"><input name="tags[]"><input name="tags[]" value="c">
      <input name="rows[0].n" value="1"><input name="rows.1.n" value="2">`);
    const schema = Interface({ ok: "boolean", tags: "string[]", rows: [{ n: "int" }] }, { allowUnknown: true });
    const form = Live.form(schema);
    form.bindForm(element);
    find("[type=checkbox]").click();
    expect(form.validateForm().data).toEqual({ ok: true, tags: ["a", "c"], rows: [{ n: 1 }, { n: 2 }] });
    expect(find("[type=hidden]").value).toBe("false");
  });

  test("binds controls that come later or stand outside, and custom elements once they are defined", async () => {
    document.body.innerHTML = '<form id="f"><late-kind name="kind"></late-kind></form><input form="f" name="age">';
    const form = Live.form(Account, { initialValues: { email: "a@b.co", age: 20, kind: "personal" } });
    form.bindForm(find("form"));
    find("form").insertAdjacentHTML("beforeend", '<input name="email">');
    await tick();
    customElements.define(
      "late-kind",
      class extends HTMLElement {
        value = "";
      },
    );
    await tick();
    expect(["email", "age", "kind"].map((name) => find(`[name=${name}]`).value)).toEqual(["a@b.co", "20", "personal"]);
  });

  test("shows the form's own error", () => {
    const form = Live.form(Account);
    form.bindForm(page('<p data-error-for=""></p>'));
    form.store.setErrors({ "": "<b>Try later</b>" });
    expect(find("p").textContent).toBe("<b>Try later</b>");
  });

  test("shows a typed number anew when the locale changes, and leaves typed text alone", () => {
    document.documentElement.lang = "not a tag!";
    const form = Live.form(Interface({ a: "number", b: "number" }), { initialValues: { a: 1.234 } });
    form.bindForm(page('<input name="a"><input name="b">'));
    type(find("[name=b]"), "1.50");
    form.store.setLocale("de");
    expect([...new FormData(find("form")).values()]).toEqual(["1,234", "1.50"]);
  });

  test("a keystroke in a form of 1,000 controls touches one of them, and looks for none", async () => {
    const names = Array.from({ length: 1000 }, (_, index) => `f${index}`);
    const element = page(names.map((name) => `<input name="${name}"><p data-error-for="${name}"></p>`).join(""));
    const input = find("input");
    const form = Live.form(Interface(Object.fromEntries(names.map((name) => [name, "email"]))), { mode: "onChange" });
    form.bindForm(element);
    const changed = new Set();
    new MutationObserver((records) => records.forEach(({ target }) => changed.add(target))).observe(element, {
      ...{ subtree: true, attributes: true, childList: true },
    });
    const search = vi.spyOn(element, "querySelectorAll");
    type(input, "a");
    await tick();
    expect([...changed]).toHaveLength(2);
    expect(search).not.toHaveBeenCalled();
  });
});

describe("submitting", () => {
  test("listeners hear of a native submit, which is prevented, and of submit()", async () => {
    const element = page('<input name="email">');
    const onSubmit = vi.fn();
    const listener = vi.fn();
    const form = Live.form(Account, { initialValues: { kind: "personal" }, onSubmit });
    form.bindField("email", find("input"));
    const stop = form.onSubmit(listener);
    expect(element.dispatchEvent(new SubmitEvent("submit", { cancelable: true }))).toBe(false);
    await tick();
    find("input").value = "a@b.co";
    await form.store.submit();
    stop();
    await form.submit();
    const data = { email: "a@b.co", kind: "personal", vatId: null };
    expect(listener.mock.calls).toEqual([
      [false, { kind: "personal" }, { email: ["This field is required"] }],
      [true, data, {}],
    ]);
    expect(onSubmit.mock.calls).toEqual([[data], [data]]);
  });

  test("without a handler, a form leaves the page only for an action, and unchecked only by formnovalidate", async () => {
    const element = page('<input name="name"><button formnovalidate></button>');
    Live.form(Interface({ name: "string!" })).bindForm(element);
    const leaves = async (submitter) => {
      await tick();
      return element.dispatchEvent(new SubmitEvent("submit", { cancelable: true, submitter }));
    };
    type(find("input"), "Ada");
    expect(await leaves()).toBe(false);
    element.method = "post";
    expect(await leaves()).toBe(true);
    type(find("input"), "");
    expect([await leaves(), await leaves(find("button"))]).toEqual([false, true]);
  });

  test("controls that are disabled while submitting are still sent to the action", () => {
    const element = page('<input name="name" value="Ada">');
    element.method = "post";
    const form = Live.form(Interface({ name: "string!" }));
    form.bindForm(element);
    form.store.subscribe(({ isSubmitting }) => (find("input").disabled = isSubmitting));
    expect(element.dispatchEvent(new SubmitEvent("submit", { cancelable: true }))).toBe(true);
    expect([new FormData(element).get("name"), form.store.getState().submitCount]).toEqual(["Ada", 1]);
  });

  test("has a validator's members, which convert text and hear of each edit once", () => {
    const form = Live.form(Account);
    form.bindForm(page('<input name="age">'));
    const [onField, onAny] = [vi.fn(), vi.fn()];
    form.onFieldValidation("age", onField);
    form.onValidation(onAny);
    type(find("input"), "17");
    expect(onField.mock.calls).toEqual([[{ field: "age", value: "17", isValid: false, errors: ["Enter 18 or more"] }]]);
    expect(onAny).toHaveBeenCalledOnce();
    expect(form.validateField("age", "20").isValid).toBe(true);
    expect(find("input").value).toBe("20");
    expect(form.validateAll({ email: "a@b.co", age: "30", kind: "personal" }).data.age).toBe(30);
    expect(form.validateForm()).toMatchObject({ isValid: false, errors: { email: ["This field is required"] } });
    expect(form.isValid).toBe(false);
  });
});

describe("memory", () => {
  async function isReleased(reference) {
    // jsdom remembers the tree of its last search.
    document.body.querySelectorAll(":has(form)");
    await tick();
    globalThis.gc();
    return !reference.deref();
  }

  test("an unbound element is released, although its form and its unbind function live on", async () => {
    const form = Live.form(Account);
    const [reference, unbind] = ((input) => [new WeakRef(input), form.bindField("email", input)])(
      document.createElement("input"),
    );
    expect(await isReleased(reference)).toBe(false);
    unbind();
    expect(await isReleased(reference)).toBe(true);
    unbind();
    expect(form.isValid).toBe(false);
  });

  test("a destroyed form is released, although its elements stay on the page", async () => {
    const element = page('<input name="email"><select name="kind"></select><p data-error-for="email"></p>');
    const reference = (() => {
      const form = Live.form(Account);
      form.bindForm(element);
      return new WeakRef(form.store);
    })();
    expect(await isReleased(reference)).toBe(false);
    (() => reference.deref().destroy())();
    expect(await isReleased(reference)).toBe(true);
  });
});

test("a mark that names no field gets one warning, and a control of another name none", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const element = page(
    '<input name="token"><p data-error-for="emial"></p><p data-error-for=""></p><p data-field="vat">',
  );
  const form = Live.form(Account);
  form.bindForm(element);
  element.append(document.createElement("hr"));
  await tick();
  expect(warn.mock.calls.map(([message]) => message.split(" ")[0])).toEqual([
    'data-error-for="emial"',
    'data-field="vat"',
  ]);
  expect(() => form.bindForm("form")).toThrow("takes an element, not string");
  warn.mockRestore();
});
