import puppeteer from "puppeteer-core";
import { findProgram } from "./findProgram.js";
import { Page } from "./page.js";

/** The preferences of a Firefox that talks to nobody but the test. */
const preferences = {
  // With no proxy and no name to look up, only a numeric address can be reached.
  "network.proxy.type": 0,
  "network.dns.disabled": true,
  "network.trr.mode": 5,

  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.region.update.enabled": false,
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "datareporting.usage.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.enabled": false,
};

/** Opens a page in a Firefox of its own, driven over WebDriver BiDi. */
export async function openFirefox({ timezoneId = "UTC", javaScriptEnabled = true }) {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("firefox-esr", "firefox"),
    env: { ...process.env, TZ: timezoneId },
    extraPrefsFirefox: { ...preferences, "javascript.enabled": javaScriptEnabled },
    defaultViewport: { width: 1280, height: 720 },
  });
  const tab = await browser.newPage();
  const { keyboard, mouse } = tab;
  return new Page({
    goto: (url) => tab.goto(url),
    reload: () => tab.reload(),
    run: (expression) => tab.evaluate(expression),
    close: () => browser.close(),
    type: (text) => keyboard.type(text),
    async press(keys) {
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.toReversed()) await keyboard.up(key);
    },
    mouse,
  });
}
