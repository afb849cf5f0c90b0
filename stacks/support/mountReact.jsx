import { StrictMode, useEffect, version } from "react";
import { createRoot } from "react-dom/client";
import { useReliantForm } from "reliant-type/react";
import { container, name, props } from "./address.js";

/** A form that tests can reach, as the global `form`. */
export function useTestedForm(schema, options) {
  const form = useReliantForm(schema, options);
  useEffect(() => {
    globalThis.form = form;
  });
  return form;
}

export function mount(components) {
  const Component = components[name];
  container.dataset.react = version;
  createRoot(container).render(
    <StrictMode>
      <Component {...props} />
    </StrictMode>,
  );
}
