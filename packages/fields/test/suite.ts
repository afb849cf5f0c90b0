import { Interface, Make, SchemaError, Smart } from "reliant-type";
import { de, ja } from "reliant-type/locales";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const all = (selector) => [...document.querySelectorAll(selector)];
const texts = (selector) => all(selector).map(({ textContent }) => textContent);
const names = () => all("[name]").map(({ name }) => name);
const control = (name) => document.getElementsByName(name)[0];
const button = (label) => all("button").find((one) => one.getAttribute("aria-label") === label);

function descriptionOf(element) {
  const ids = element.getAttribute("aria-describedby").split(" ");
  return ids.map((id) => document.getElementById(id).textContent).join("");
}

/** A control's tag and those attributes that come from its type. */
function summaryOf(name) {
  const attributes = ["type", "inputmode", "autocomplete", "min", "max", "step", "accept", "multiple"];
  const present = attributes.filter((attribute) => control(name).hasAttribute(attribute));
  return [control(name).localName, ...present.map((one) => `${one}=${control(name).getAttribute(one)}`)].join(" ");
}

const Account = Interface({
  name: "string!",
  email: "email",
  backup: "email?",
  plan: "free|team",
  seats: "when plan=team *? int(2,)",
  address: { city: "string!", zip: "string!" },
  lines: [{ product: "tea|coffee" }],
});

/**
 * What `<Fields>` does in every framework.
 * `show({ schema, options, props })` gives `{ form, update }`, where `props` may be a function of the form.
 * `act` runs a change and waits for its render. `component` makes a component of a function that gives an input's props.
 */
export function testFields({ show, act, component }) {
  const type = (name, value) =>
    act(() => {
      control(name).value = value;
      control(name).dispatchEvent(new Event("input", { bubbles: true }));
    });
  const press = (label) => act(() => button(label).click());

  describe("Fields", () => {
    test.each([
      ["string(2,9)", "input type=text"],
      ["text", "textarea"],
      ["username", "input type=text autocomplete=username"],
      ["email", "input type=email inputmode=email autocomplete=email"],
      ["url.https", "input type=url inputmode=url autocomplete=url"],
      ["phone?", "input type=tel inputmode=tel autocomplete=tel"],
      ["password", "input type=password autocomplete=new-password"],
      ["int(1,9)", "input type=number inputmode=numeric min=1 max=9 step=1"],
      ["number(0,,0.01)", "input type=number inputmode=decimal min=0 step=0.01"],
      ["number(0.07,,0.01)", "input type=number inputmode=decimal min=0.07 step=0.01"],
      ["int(3,,5)", "input type=number inputmode=numeric step=5"],
      ["int(0.5,)", "input type=number inputmode=numeric step=1"],
      ["number", "input type=number step=any"],
      ["boolean", "input type=checkbox"],
      ["=true", "input type=checkbox"],
      ["true|false", "select"],
      ["date.iso(2020-01-01,)", "input type=date min=2020-01-01"],
      ["datetime", "input type=datetime-local"],
      ["time", "input type=time"],
      ["json", "textarea"],
      ["string|number", "input type=text"],
      ["file[]", "input type=file multiple="],
      [Make.file({ accept: ["image/*", ".pdf"] }), "input type=file accept=image/*,.pdf"],
    ])("%s gets its control", (definition, summary) => {
      show({ schema: Interface({ field: definition }) });
      expect(summaryOf("field")).toBe(summary);
      expect(control("field").labels[0].textContent).toBe("Field");
    });

    test("a secret is masked, and a field that can only be null is left out", () => {
      show({ schema: Interface({ oldPassword: "string!", pin: "string", gone: "=null" }, { secrets: ["pin"] }) });
      expect(names().map(summaryOf)).toEqual(["input type=password", "input type=password"]);
    });

    test("fields come in the order declared, and come and go with their conditions", async () => {
      show({ schema: Account });
      expect(names()).toEqual(["name", "email", "backup", "plan", "address.city", "address.zip"]);
      await type("plan", "team");
      expect(names().slice(3, 6)).toEqual(["plan", "seats", "address.city"]);
      await type("seats", "4");
      await type("plan", "free");
      expect(names()).not.toContain("seats");
      await type("plan", "team");
      expect(control("seats").value).toBe("4");
    });

    test("a bound from another field moves the control's own", async () => {
      show({ schema: Interface({ from: "date.iso", until: "date.iso(@from+1d,)" }) });
      await type("from", "2031-03-07");
      expect(control("until").min).toBe("2031-03-08");
    });

    test("a field whose type depends on another keeps its text in a new control", async () => {
      show({ schema: Interface({ size: "short|long", note: "when size=long *? text : string" }) });
      await type("note", "Hello");
      await type("size", "long");
      expect([summaryOf("note"), control("note").value]).toEqual(["textarea", "Hello"]);
    });

    test("the hooks for CSS say what a field is, and the form's own error comes last", async () => {
      const { form } = show({ schema: Account, props: {} });
      await act(() => form.setErrors({ email: "Taken", "": "Try later" }));
      const hooks = (name) => ({ ...document.querySelector(`[data-name=${name}]`).dataset });
      expect(hooks("email")).toEqual({ part: "field", name: "email", kind: "email", required: "", invalid: "" });
      expect(hooks("backup")).toEqual({ part: "field", name: "backup", kind: "email" });
      expect([hooks("address").part, hooks("lines").part]).toEqual(["group", "list"]);
      expect(texts("form > [data-part=error]:last-child")).toEqual(["Try later"]);
      expect(all("[class], [style]")).toEqual([]);
    });

    test("name, only and a scope render a part", async () => {
      const { update } = show({ schema: Account, props: { name: "address" } });
      expect([names(), texts("legend")]).toEqual([["address.city", "address.zip"], ["Address"]]);
      await type("address.zip", "123");
      await update({ props: { only: ["address.zip", "seats", ["name"]] } });
      expect([names(), control("address.zip").value]).toEqual([["address.zip", "name"], "123"]);
      await update({ props: (form) => ({ form: form.scope("address") }) });
      expect([names(), texts("legend")]).toEqual([["address.city", "address.zip"], []]);
      await update({ props: { only: [] } });
      expect(names()).toEqual([]);
    });

    test.each([
      [{ name: "emial" }, /emial/],
      [{ name: "name", only: ["email"] }, /either `name` or `only`/],
      [{ only: "email" }, /`only` .* a list/],
    ])("%j is refused", (props, message) => {
      // React 18 reports the error to the window too, where jsdom would print it.
      const handle = (event) => event.preventDefault();
      addEventListener("error", handle);
      onTestFinished(() => removeEventListener("error", handle));
      const quiet = ["error", "warn"].map((level) => vi.spyOn(console, level).mockImplementation(() => {}));
      expect(() => show({ schema: Account, props })).toThrow(SchemaError);
      expect(() => show({ schema: Account, props })).toThrow(message);
      for (const spy of quiet) spy.mockClear();
    });

    test("components replace a kind, and a path wins", async () => {
      const seen = {};
      const marked = (title) =>
        component(({ field, label, options, inputProps }) => {
          seen[field.name] = { label, options };
          return { ...inputProps, ...field.props, title };
        });
      const components = { email: marked("kind"), ".email": marked("path"), "lines.*.product": marked("row") };
      const optionLabels = { "lines.*.product": { tea: "Green tea" } };
      const { form } = show({
        schema: Account,
        options: { initialValues: { lines: [{}] } },
        props: { components, optionLabels },
      });
      const titles = all("[title]").map(({ name, title }) => `${name} ${title}`);
      expect(titles).toEqual(["email path", "backup kind", "lines.0.product row"]);
      const options = [
        { value: "tea", label: "Green tea" },
        { value: "coffee", label: "coffee" },
      ];
      expect(seen["lines.0.product"]).toEqual({ label: "Product", options });

      await type("backup", "ada@");
      await act(() => form.blur("backup"));
      const [errorId] = control("backup").getAttribute("aria-describedby").split(" ");
      expect(document.getElementById(errorId).textContent).toBe("Enter a valid email address");
    });

    test("props that are written inline leave the fields alone when the parent renders", async () => {
      const draw = vi.fn(({ field }) => field.props);
      const Email = component(draw);
      const props = () => ({ only: ["email"], components: { email: Email }, optionLabels: { plan: { free: "Free" } } });
      const { update } = show({ schema: Account, props });
      draw.mockClear();
      await update({ props: () => props() });
      expect(draw).not.toHaveBeenCalled();
    });

    test("its words follow the locale, and the words that are given win", async () => {
      const schema = Interface({ sure: "true|false", tags: "string[]" });
      const { form, update } = show({ schema });
      expect(texts("option, button")).toEqual(["Choose…", "Yes", "No", "Add"]);
      await act(() => form.setLocale(de));
      expect(texts("option, button")).toEqual(["Bitte wählen…", "Ja", "Nein", "Hinzufügen"]);
      await update({ options: { locale: ja }, props: { words: { add: "+" }, optionLabels: { sure: { true: "OK" } } } });
      expect(texts("option, button")).toEqual(["選択してください", "OK", "いいえ", "+"]);
    });

    test("a new schema keeps the values, and adds, changes and drops fields at any depth", async () => {
      const { update } = show({
        schema: Interface({ a: "string", b: "int", group: { c: "int", d: "int" }, rows: "int[]" }),
      });
      await type("a", "Ada");
      await press("Add: Rows");
      await update({
        schema: Interface({ z: "int", a: "text", group: { d: "a|b", e: { f: "int" } }, rows: { g: "int" } }),
      });
      expect(names()).toEqual(["z", "a", "group.d", "group.e.f", "rows.g"]);
      expect([summaryOf("a"), control("a").value, summaryOf("group.d")]).toEqual(["textarea", "Ada", "select"]);
      await update({ schema: Interface({ z: "int", group: "int" }) });
      expect(names()).toEqual(["z", "group"]);
    });

    test("a new schema and a part of it may come in one render", async () => {
      const { update } = show({ schema: Interface({ a: "int" }), props: { name: "a" } });
      await update({ schema: Interface({ b: [{ c: "int" }], d: "int" }), props: { only: ["b", "d"] } });
      await press("Add: B");
      expect(names()).toEqual(["b.0.c", "d"]);
    });

    test("a recursive schema goes as far as its values", async () => {
      const Step = Interface({ text: "string!", next: Make.lazy(() => Step).optional() });
      const { form } = show({ schema: Step, options: { initialValues: { text: "a", next: { text: "b" } } } });
      expect(names()).toEqual(["text", "next.text"]);
      await press("Add: Next");
      expect(names()).toEqual(["text", "next.text", "next.next.text"]);
      await press("Remove: Next");
      expect(names()).toEqual(["text", "next.text"]);
      expect((await act(() => form.submit())).data).toEqual({ text: "a", next: { text: "b" } });
    });

    test("a recursive union grows with its tags, and a list with its rows", async () => {
      const Term = Make.union({ is: "=number", value: "int" }, { is: "=minus", of: Make.lazy(() => Term) });
      const Folder = Interface({ size: Term, folders: [Make.lazy(() => Folder)] });
      show({ schema: Folder });
      await type("size.is", "minus");
      await type("size.of.is", "minus");
      await type("size.of.of.is", "number");
      await press("Add: Folders");
      expect(names()).toEqual(["size.is", "size.of.is", "size.of.of.is", "size.of.of.value", "folders.0.size.is"]);
    });

    test("a union of a group and a plain value may be either", async () => {
      const { form } = show({ schema: Interface({ width: Make.union({ min: "int" }, Make.field("int")) }) });
      await press("Add: Width");
      await type("width.min", "2");
      expect((await act(() => form.submit())).data).toEqual({ width: { min: 2 } });
      await press("Remove: Width");
      await type("width", "3");
      expect((await act(() => form.submit())).data).toEqual({ width: 3 });
    });

    test("a form may be a list, and a row's error shows once", async () => {
      const { form } = show({ schema: Make.field("int(1,)[]") });
      await act(() => form.setValue("", [1, 0]));
      await act(() => form.submit());
      expect([texts("label"), texts("[data-part=error]").filter(Boolean)]).toEqual([
        ["Item 1", "Item 2"],
        ["Enter 1 or more"],
      ]);
    });

    test("a JSON Schema that has properties but no type is a group", async () => {
      const properties = { size: { properties: { width: { type: "integer" } } }, next: { $ref: "#" } };
      const { form } = show({ schema: Smart.fromJsonSchema({ properties }) });
      await type("size.width", "3");
      expect((await act(() => form.submit())).data).toEqual({ size: { width: 3 } });
      await press("Add: Next");
      expect(names()).toEqual(["size.width", "next.size.width"]);
    });

    test("types that all refer to each other get a button each, and a plain optional group its fields", async () => {
      const types = [..."abcdefghi"];
      const referring = (own) => ({
        type: "object",
        properties: {
          [`${own}Name`]: { type: "string" },
          ...Object.fromEntries(
            types.filter((other) => other !== own).map((other) => [other, { $ref: `#/$defs/${other}` }]),
          ),
        },
      });
      const $defs = Object.fromEntries(types.map((own) => [own, referring(own)]));
      const properties = { home: { type: "object", properties: { city: { type: "string" } } } };
      const { form } = show({ schema: Smart.fromJsonSchema({ $ref: "#/$defs/a", properties, $defs }) });
      expect([names(), all("button").length]).toEqual([["home.city", "aName"], 8]);
      await press("Add: C");
      await type("c.cName", "Cy");
      expect([names(), all("button").length]).toEqual([["home.city", "aName", "c.cName"], 16]);
      expect((await act(() => form.submit())).data).toEqual({ c: { cName: "Cy" } });
    });

    test("a JSON Schema's titles, descriptions and formats show", () => {
      const size = { oneOf: [{ const: "s", title: "Small" }, { enum: [2], title: "Two" }, { const: "l" }] };
      const member = (by, title) => ({ type: "object", title, properties: { by: { const: by } }, required: ["by"] });
      const properties = {
        size: { anyOf: [{ $ref: "#/$defs/size" }, { type: "null" }], description: "<b>Ask</b> us" },
        sizes: { type: "array", items: { $ref: "#/$defs/size" }, description: "Any number" },
        old: { enum: ["a", "b"], enumNames: ["First", "Second"] },
        pay: { oneOf: [member("card", "By card"), member("cash", "In cash")] },
        mail: { type: "string", format: "email" },
        link: { type: "string", format: "uri" },
      };
      const schema = Smart.fromJsonSchema({ type: "object", properties, $defs: { size } });
      show({ schema, props: { optionLabels: { old: { b: "Last" } } } });
      expect(texts("option:not([value=''])")).toEqual(["Small", "Two", "l", "First", "Last", "By card", "In cash"]);
      expect(texts("[data-part=option]")).toEqual(["Small", "Two", "l"]);
      expect([descriptionOf(control("size")), descriptionOf(all("[data-name=sizes]")[0])]).toEqual([
        "<b>Ask</b> us",
        "Any number",
      ]);
      expect([control("mail").type, control("link").type]).toEqual(["email", "url"]);
    });

    test("a hint describes a control, a component and a group", () => {
      const hints = { a: "One", b: "Two", group: "Three" };
      const Own = component(({ field, inputProps }) => ({ ...inputProps, ...field.props }));
      show({
        schema: Interface({ a: "int", b: "int", group: { c: "int" } }, { hints }),
        props: { components: { b: Own } },
      });
      const described = [control("a"), control("b"), all("fieldset")[0], control("group.c")];
      expect(described.map(descriptionOf)).toEqual(["One", "Two", "Three", ""]);
    });

    test("a stored text with a line break gets a text area, which stays while it is edited", async () => {
      const schema = Interface({ note: "string", name: "string", password: "string" });
      const { form } = show({ schema, options: { initialValues: { note: "One\nTwo", password: "a\nb" } } });
      const area = control("note");
      expect([names().map(summaryOf), area.value]).toEqual([
        ["textarea", "input type=text", "input type=password"],
        "One\nTwo",
      ]);
      await type("note", "One");
      expect(control("note")).toBe(area);
      expect(form.getState().values.note).toBe("One");
    });

    test.each(["disabled", "readOnly"])("%s turns off the buttons of a field, and of all in it", async (lock) => {
      const Step = Interface({
        tags: "string[]",
        scores: "record<string, int>",
        next: Make.lazy(() => Step).optional(),
      });
      const schema = Interface({ free: "string[]", steps: [Step] });
      const initialValues = { steps: [{ tags: ["a", "b"], scores: { chess: 1 } }] };
      const { update } = show({ schema, options: { initialValues, [lock]: ["steps"] } });
      const usable = () =>
        all("button:enabled, [data-part=newEntry] :enabled").map((one) => one.getAttribute("aria-label"));
      expect(usable()).toEqual(["Add: Free"]);
      await update({ options: { initialValues, [lock]: [] } });
      expect(usable()).toHaveLength(all("button").length + 1);
    });

    test("a computed field shows its result", async () => {
      const schema = Interface({ count: "int", total: "int" }).compute("total", ({ values }) => values.count * 3);
      show({ schema });
      await type("count", "2");
      expect(control("total").value).toBe("6");
    });

    test("the conditional fields of a JSON Schema show and hide", async () => {
      const schema = Smart.fromJsonSchema({
        type: "object",
        properties: { country: { title: "Where you live", enum: ["DE", "US"] } },
        if: { properties: { country: { const: "US" } }, required: ["country"] },
        then: { properties: { state: { type: "string", minLength: 2 } }, required: ["state"] },
      });
      show({ schema });
      expect(texts("label")).toEqual(["Where you live"]);
      await type("country", "US");
      expect(names()).toEqual(["country", "state"]);
    });
  });
}
