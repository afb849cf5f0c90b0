import { createForm, Interface } from "reliant-type";
import { expect, test } from "vitest";

const Address = { country: "string?", region: "string?", city: "string?" };
const Trip = Interface({ ...Address, home: Address, stops: [Address], tags: "string[]" });
const oslo = { country: "NO", region: "Viken", city: "Oslo" };
const initialValues = { ...oslo, home: oslo, stops: [oslo, oslo], tags: ["a"] };
const open = (clearOn) => createForm(Trip, { initialValues, clearOn });
const valuesOf = (form) => form.getState().values;

test("an edit clears the fields that depend on it, and those that depend on them, in one change", () => {
  const form = open({ city: ["region"], region: ["country"], tags: ["country"] });
  const edits = [];
  form.subscribe((_state, { edited }) => edits.push([...edited].sort()));
  form.setValue("country", "NO");
  expect(valuesOf(form).region).toBe("Viken");
  form.setValue("country", "SE");
  expect(valuesOf(form)).toEqual({ country: "SE", home: oslo, stops: [oslo, oslo], tags: [] });
  expect(edits).toEqual([["city", "country", "region", "tags"]]);
});

test("a shared * is the same row, and any other is every row", () => {
  const form = open({ "stops.*.region": ["stops.*.country"], "stops.*.city": ["home.country"] });
  form.setValue("stops.1.country", "SE");
  form.array("stops").move(0, 1);
  expect(valuesOf(form).stops.map(({ region }) => region)).toEqual([undefined, "Viken"]);
  form.setValue("home", { ...oslo, city: "Bergen" });
  expect(valuesOf(form).stops[0].city).toBe("Oslo");
  form.setValue("home", { country: "DK" });
  expect(valuesOf(form).stops.map(({ city }) => city)).toEqual([undefined, undefined]);
});

test("loading, a reset and a change that sets both clear nothing", () => {
  const form = open({ region: ["country"], "home.region": ["home.country"] });
  form.setInitialValues({ ...initialValues, country: "SE" });
  form.setValues({ region: "Viken", country: "DK" });
  form.setValues({ country: "FI", region: "Viken" });
  form.setValue("home", { ...oslo, country: "SE" });
  expect(valuesOf(form)).toMatchObject({ region: "Viken", home: { region: "Viken" } });
  form.resetField("country");
  expect(valuesOf(form).region).toBe("Viken");
  form.reset();
  expect(valuesOf(form).region).toBe("Viken");
});

test("what it cannot use is named", () => {
  expect(() => open({ region: ["contry"] })).toThrow(/clearOn.*contry|contry.*clearOn/);
  expect(() => open({ region: "country" })).toThrow("a list of paths");
});
