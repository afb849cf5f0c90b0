import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

/** Renders a component, and gives the function that removes it. */
export function mount(Form, container) {
  const root = createRoot(container);
  flushSync(() => root.render(createElement(Form)));
  return () => root.unmount();
}

/** The markup of one field, which is the same for every library. */
export const row = (inputProps, error, errorProps) =>
  createElement("div", null, createElement("input", inputProps), createElement("p", errorProps, error));

/** A `Field` component for each name. */
export const fields = (Field, names, props) => names.map((name) => createElement(Field, { key: name, name, ...props }));
