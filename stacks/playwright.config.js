import { defineConfig } from "@playwright/test";
import { findChromium, launchOptions } from "../tooling/chromium.js";

if (!findChromium()) throw new Error("These tests need Chromium on the PATH, or its executable in CHROMIUM_PATH.");

const launch = launchOptions();
// A library that asks the network for a font or an icon then fails its test, wherever that runs.
launch.args.push("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

// Each worker starts its own servers, on free loopback ports.
export default defineConfig({
  testMatch: "**/*.spec.js",
  testIgnore: "**/dist/**",
  forbidOnly: !!process.env.CI,
  workers: 2,
  reporter: "dot",
  // A production build may be running on the other worker.
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: {
    launchOptions: launch,
    actionTimeout: 20_000,
    locale: "en-US",
    timezoneId: "UTC",
    viewport: { width: 800, height: 1000 },
  },
});
