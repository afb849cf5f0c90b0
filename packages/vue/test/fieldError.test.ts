import { cleanup, render } from "@testing-library/vue";
import { Interface } from "reliant-type";
import { FieldError, useReliantForm } from "reliant-type/vue";
import { afterEach, expect, test } from "vitest";
import { createSSRApp, h, nextTick, ref } from "vue";
import { renderToString } from "vue/server-renderer";

afterEach(cleanup);

const Account = Interface({ name: "string(3,)", city: "string!" });

test("FieldError alone renders, only when its error changes, and follows its name", async () => {
  const renders = [];
  const name = ref("name");
  let form;
  const { container } = render(
    {
      setup: () => (form = useReliantForm(Account, { mode: "onChange" })) && {},
      render: () => h(FieldError, { name: name.value, class: "error" }),
    },
    {
      global: {
        mixins: [
          {
            updated() {
              renders.push(this.$options.name);
            },
          },
        ],
      },
    },
  );
  for (const text of ["A", "Ad"]) {
    form.setValue("name", text);
    await nextTick();
  }
  const element = container.querySelector("p.error");
  expect([element.textContent, element.id]).toEqual(["Enter at least 3 characters", form.errorProps("name").id]);
  expect(renders).toEqual(["ReliantFieldError"]);

  form.setErrors({ city: "Unknown" });
  name.value = "city";
  await nextTick();
  expect([element.textContent, element.id]).toEqual(["Unknown", form.errorProps("city").id]);
});

test("FieldError shows the form's own error on a server", async () => {
  const app = createSSRApp({
    setup() {
      const form = useReliantForm(Account, { reply: { errors: { "": "Try later" } } });
      return () => h(FieldError, { form, name: "", as: "span" });
    },
  });
  expect(await renderToString(app)).toMatch(/^<span .*aria-live="polite">Try later<\/span>$/);
});
