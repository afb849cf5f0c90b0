import { StrictMode, version } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { ActionForm, ReactForm } from "./ReactForm.jsx";
import "./starRating.js";

globalThis.start = (container, props, hydrates) => {
  const app = <StrictMode>{props.name === "action" ? <ActionForm /> : <ReactForm {...props} />}</StrictMode>;
  const root = hydrates ? hydrateRoot(container, app) : createRoot(container);
  if (!hydrates) root.render(app);
  Object.assign(globalThis.probe, { version, stop: () => root.unmount() });
};
