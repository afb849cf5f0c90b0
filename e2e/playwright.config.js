import { defineConfig } from "@playwright/test";
import { findChromium, launchOptions, NO_CHROMIUM } from "../tooling/chromium.js";

const hasBrowser = !!findChromium();
// Each worker reads this file too.
if (!hasBrowser && !process.env.TEST_WORKER_INDEX) console.warn(NO_CHROMIUM);

const specs = "**/*.spec.{js,ts}";
const inFolder = (name) => `**/e2e/${name}/${specs}`;

const inChromium = (name, files) => ({
  name,
  outputDir: `test-results/${name}`,
  use: { launchOptions: launchOptions() },
  ...(hasBrowser ? files : { testIgnore: specs }),
});

// Each suite starts its own server, on a free loopback port.
export default defineConfig({
  forbidOnly: !!process.env.CI,
  workers: 2,
  reporter: "dot",
  projects: [
    { name: "package", outputDir: "test-results/package", testMatch: inFolder("package") },
    inChromium("forms", { testMatch: inFolder("forms") }),
    inChromium("pages", { testMatch: specs, testIgnore: ["package", "forms", "engines"].map(inFolder) }),
  ],
});
