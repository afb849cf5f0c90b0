import { createForm, Interface } from "reliant-type";
import { expect, test } from "vitest";

test("what was typed keeps its meaning when the locale changes", async () => {
  const schema = Interface({ sum: "number", day: "date.iso", old: "number", rows: "number[]", text: "string" });
  const form = createForm(schema, { locale: "en-US", initialValues: { old: "2,500" } });
  form.setValues({ sum: "1,234", day: "03/05/2024", rows: ["1.234", "12"], text: "1,234" });
  form.setLocale("de");
  const output = { sum: 1234, day: "2024-03-05", old: 2500, rows: [1.234, 12], text: "1,234" };
  expect((await form.submit()).data).toEqual(output);
  expect([form.getField("rows.1").value, form.getField("old").dirty]).toEqual(["12", false]);
});
