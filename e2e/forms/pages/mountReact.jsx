import { StrictMode, version } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { probe } from "./forms.js";

/** Renders or hydrates an element, under StrictMode. */
export function mountReact(container, element, hydrates) {
  const app = <StrictMode>{element}</StrictMode>;
  const root = hydrates ? hydrateRoot(container, app) : createRoot(container);
  if (!hydrates) root.render(app);
  Object.assign(probe, { version, stop: () => root.unmount() });
}
