import { Interface } from "reliant-type";
import { useFieldArray, useReliantForm } from "reliant-type/vue";
import { expect, test } from "vitest";
import { createApp, h, ref } from "vue";

test.each([0, 1, 2])("the focus stays in row %i when a refetch reverses the rows", async (index) => {
  const rows = ["a", "b", "c"].map((text, id) => ({ id, text }));
  const initialValues = ref({ rows });
  const app = createApp({
    setup() {
      const form = useReliantForm(Interface({ rows: [{ text: "string" }] }), { initialValues, reinitialize: true });
      const list = useFieldArray(form, "rows");
      const inputOf = ({ key, name }) => h("input", { key, ...form.register(`${name}.text`) });
      return () => h("form", list.rows.value.map(inputOf));
    },
  });
  app.mount(document.body.appendChild(document.createElement("div")));
  const input = document.querySelectorAll("input")[index];
  input.focus();
  initialValues.value = { rows: rows.toReversed() };
  await new Promise((resolve) => setTimeout(resolve));
  expect(document.activeElement).toBe(input);
  expect([input.name, input.value]).toEqual([`rows.${2 - index}.text`, rows[index].text]);
  app.unmount();
});
