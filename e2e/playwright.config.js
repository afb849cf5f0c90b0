import { defineConfig } from "@playwright/test";
import { findChromium, launchOptions, NO_CHROMIUM } from "../tooling/chromium.js";

const hasBrowser = !!findChromium();
// Each worker reads this file too.
if (!hasBrowser && !process.env.TEST_WORKER_INDEX) console.warn(NO_CHROMIUM);

const specs = "**/*.spec.{js,ts}";

// Each suite starts its own server, on a free loopback port.
export default defineConfig({
  forbidOnly: !!process.env.CI,
  workers: 2,
  reporter: "dot",
  projects: [
    { name: "package", testMatch: `**/e2e/package/${specs}` },
    ...(hasBrowser
      ? [
          {
            name: "chromium",
            testMatch: specs,
            testIgnore: ["**/e2e/package/**", "**/e2e/engines/**"],
            use: { launchOptions: launchOptions() },
          },
        ]
      : []),
  ],
});
