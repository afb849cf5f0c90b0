// Pages on which the screen, the store and what is sent could come apart, each in the frameworks where it can arise.
import { declareSuites, test } from "../../forms/harness.js";
import { ownership } from "./ownership.js";
import { plainMarkup } from "./plainMarkup.js";
import { actions, reactOnly, serverRendered, vueOnly, warnings } from "./frameworks.js";
import { resetting } from "./resetting.js";
import { submitting } from "./submitting.js";
import { surroundings } from "./surroundings.js";
import { unshowable } from "./unshowable.js";

const everywhere = [ownership, unshowable, submitting, resetting, surroundings];
const components = [...everywhere, serverRendered, warnings];
const suites = {
  dom: [...everywhere, plainMarkup],
  vue: [...components, vueOnly],
  svelte: components,
  react: [...components, reactOnly, actions],
  "react 18": [...components, reactOnly],
};

test.use({ pages: new URL("pages/", import.meta.url).href });
declareSuites(suites);
