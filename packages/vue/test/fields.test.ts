import { cleanup, render } from "@testing-library/vue";
import { Fields, useReliantForm } from "reliant-type/vue";
import { afterEach, beforeEach, expect, vi } from "vitest";
import { h, nextTick, shallowReactive } from "vue";
import { testFields } from "../../fields/test/suite";

// A warning from Vue fails the test.
beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));
afterEach(() => {
  cleanup();
  const { calls } = console.warn.mock;
  vi.restoreAllMocks();
  expect(calls).toEqual([]);
});

async function act(change) {
  const result = await change();
  await nextTick();
  return result;
}

function show(first) {
  const setup = shallowReactive(first);
  let form;
  render({
    setup() {
      form = useReliantForm(
        () => setup.schema,
        () => ({ ...setup.options }),
      );
      // The form is the provided one, unless the props name another.
      return () =>
        h("form", form.formProps, h(Fields, typeof setup.props === "function" ? setup.props(form) : setup.props));
    },
  });
  return { form, update: (change) => act(() => Object.assign(setup, change)) };
}

testFields({
  show,
  act,
  component: (propsOf) => ({
    props: ["field", "label", "options", "inputProps"],
    setup: (props) => () => h("input", propsOf(props)),
  }),
});
