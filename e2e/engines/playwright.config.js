import { defineConfig } from "@playwright/test";
import { launchOptions } from "../../tooling/chromium.js";

// Here a missing browser is a failure, never a reason to skip.
process.env.REQUIRE_BROWSER = "1";

const chromium = launchOptions();
const loopbackOnly = ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];

const ownSpecs = "**/e2e/engines/**/*.spec.js";
const sharedSpecs = "**/e2e/forms/*.spec.js";

/** A tag such as `@chromium` keeps a test to the engines that it names. The React Compiler and Svelte run in Chromium alone. */
const notFor = (engine) => [new RegExp(`^(?!.*@${engine}).*@(chromium|firefox|webkit)`), /react compiled|svelte/];

export default defineConfig({
  testDir: "..",
  outputDir: "../test-results/engines",
  forbidOnly: !!process.env.CI,
  workers: 2,
  reporter: "dot",
  projects: [
    {
      // `npm test` runs the shared scenarios in Chromium.
      name: "chromium",
      testMatch: ownSpecs,
      grepInvert: notFor("chromium")[0],
      use: { launchOptions: { ...chromium, args: [...chromium.args, ...loopbackOnly] } },
    },
    ...["firefox", "webkit"].map((name) => ({
      name,
      testMatch: [ownSpecs, sharedSpecs],
      grepInvert: notFor(name),
      use: { browserName: name },
    })),
  ],
});
