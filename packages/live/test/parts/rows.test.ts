import { createForm, Interface, Make } from "reliant-type";
import { expect, test } from "vitest";

test("a row that is added without a value is blank, and of the list's type", () => {
  const schema = Interface({
    objects: [{ a: "int" }],
    members: [Make.union({ k: "=a" }, { k: "=b" })],
    lists: "int[][]",
    texts: "string[]",
  });
  const form = createForm(schema);
  for (const name of form.getFieldNames()) form.array(name).append();
  form.array("objects").insert(0);
  form.setValue("objects.3.a", 1);
  expect(form.getState().values).toStrictEqual({
    objects: [{}, {}, {}, { a: 1 }],
    members: [{}],
    lists: [[]],
    texts: [undefined],
  });
});
