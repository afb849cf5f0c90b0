import { createApp, h } from "vue";

/** Renders a component, and gives the function that removes it. */
export function mount(Form, container) {
  const app = createApp(Form);
  app.mount(container);
  return () => app.unmount();
}

/** The markup of one field, which is the same for every library. */
export const row = (inputProps, error, errorProps) =>
  h("div", [h("input", inputProps), h("p", errorProps, error ?? "")]);

/** A form with one component for each name. `useRow(name)` is that component's setup, and gives its render function. */
export function formWith(names, useRow, useFormProps) {
  const Field = { props: ["name"], setup: ({ name }) => useRow(name) };
  return {
    setup() {
      const formProps = useFormProps?.();
      return () =>
        h(
          "form",
          formProps,
          names.map((name) => h(Field, { key: name, name })),
        );
    },
  };
}
