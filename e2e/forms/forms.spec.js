// One suite of scenarios, run against each way of building the same forms.
import { declareSuites } from "./harness.js";
import { controls } from "./scenarios/controls.js";
import { accessibility, interaction } from "./scenarios/interaction.js";
import { posting, reactActions, reactBuild } from "./scenarios/posting.js";
import { validation } from "./scenarios/validation.js";

const everywhere = [validation, controls, interaction, posting];
const suites = {
  dom: [...everywhere, accessibility],
  vue: [...everywhere, accessibility],
  svelte: [...everywhere, accessibility],
  react: [...everywhere, accessibility, reactBuild, reactActions],
  "react 18": [...everywhere, reactBuild],
  "react compiled": [...everywhere, reactBuild, reactActions],
};

declareSuites(suites);
