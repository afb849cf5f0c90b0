import { createElement as h, StrictMode } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { start } from "./browser.js";
import { ReactForm } from "./ReactForm.js";

start((container, setup, hydrates) => {
  const app = h(StrictMode, null, h(ReactForm, setup));
  if (hydrates) hydrateRoot(container, app);
  else createRoot(container).render(app);
});
