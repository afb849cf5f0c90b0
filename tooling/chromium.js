import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

/** Why browser tests are skipped, for whoever reads the output. */
export const NO_CHROMIUM = "Browser tests skipped: put Chromium on the PATH, or set CHROMIUM_PATH to its executable.";

/** The path of Chromium, if there is one. With REQUIRE_BROWSER set, having none is an error. */
export function findChromium() {
  const { CHROMIUM_PATH, PATH = "", REQUIRE_BROWSER } = process.env;
  if (CHROMIUM_PATH && !existsSync(CHROMIUM_PATH)) throw new Error(`CHROMIUM_PATH names no file: ${CHROMIUM_PATH}`);
  const candidates = names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = CHROMIUM_PATH || candidates.find((path) => existsSync(path));
  if (!found && REQUIRE_BROWSER) throw new Error("REQUIRE_BROWSER is set, but Chromium was not found.");
  return found;
}

/** Playwright's launch options for a Chromium that talks to nobody but the test. */
export const launchOptions = () => ({
  executablePath: findChromium(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
});
