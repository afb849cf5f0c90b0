import { createElement as h } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

export function mount(Form, container) {
  flushSync(() => createRoot(container).render(h(Form)));
}

/** The markup of one field, which is the same for every library. `message` is the element of its error. */
export const field = (label, inputProps, message) =>
  h("div", { key: label }, h("label", null, label, h("input", inputProps)), message);

export const error = (text, props) => h("p", props, text);

/** All that is in a form. Added straight to a `<form>`, each child makes Chromium list all the earlier ones again. */
export const content = (children) => h("div", null, children);

/** A `Field` component for each name. */
export const fields = (Field, names, props) => names.map((name) => h(Field, { key: name, name, ...props }));
