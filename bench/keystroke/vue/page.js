import { createApp, h } from "vue";

export function mount(Form, container) {
  createApp(Form).mount(container);
}

/** The markup of one field, which is the same for every library. */
export const field = (label, inputProps, error, errorProps) =>
  h("div", [h("label", [label, h("input", inputProps)]), h("p", errorProps, error ?? "")]);

/** A form with one component for each name. `useRow(name)` is that component's setup, and gives its render function. */
export function formWith(names, useRow, useFormProps) {
  const Field = { props: ["name"], setup: ({ name }) => useRow(name) };
  return {
    setup() {
      const formProps = useFormProps?.();
      const fieldOf = (name) => h(Field, { key: name, name });
      // The `div` is there for the same reason as in React's forms.
      return () => h("form", formProps, h("div", names.map(fieldOf)));
    },
  };
}
