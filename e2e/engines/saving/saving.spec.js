// What was entered outlasts the page.
import { declareSuites, test } from "../../forms/harness.js";
import { autosaving } from "./autosaving.js";
import { drafts } from "./drafts.js";

test.use({ pages: new URL("pages/", import.meta.url).href });
declareSuites({
  dom: [drafts],
  vue: [drafts, autosaving],
  svelte: [drafts, autosaving],
  react: [drafts, autosaving],
  "react 18": [drafts, autosaving],
});
