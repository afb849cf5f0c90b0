// The form scenarios again, on bundles that the build plugin has made of the built package.
import { declareSuites } from "../forms/harness.js";
import { controls } from "../forms/scenarios/controls.js";
import { posting } from "../forms/scenarios/posting.js";
import { validation } from "../forms/scenarios/validation.js";

declareSuites({ "react plugin": [validation, controls, posting], "vue plugin": [validation] });
