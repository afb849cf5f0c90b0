import { expect } from "@playwright/test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { Builder, Key } from "selenium-webdriver";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { findProgram } from "./findProgram.js";
import { Page } from "./page.js";

async function stop(child) {
  if (child.kill()) await once(child, "exit");
}

/** Starts a screen that nobody sees. Each window has its own, so that none takes the focus from another. */
async function startScreen() {
  const options = ["-displayfd", "1", "-nolisten", "tcp", "-terminate", "-screen", "0", "1280x1024x24"];
  const server = spawn(findProgram("Xvfb"), options, { stdio: ["ignore", "pipe", "ignore"] });
  for await (const number of createInterface(server.stdout)) return { server, display: `:${number}` };
  throw new Error("Xvfb did not start.");
}

/** WebDriver's code for a key, such as `ARROW_LEFT` for "ArrowLeft". */
const keyOf = (name) => Key[name.replace(/\B(?=[A-Z]|space)/, "_").toUpperCase()] ?? name;

function clientOf(driver, close) {
  const moveTo = (x, y) => driver.actions().move({ x: Math.round(x), y: Math.round(y), duration: 0 });
  return {
    goto: (url) => driver.get(url),
    reload: () => driver.navigate().refresh(),
    run: (expression) => driver.executeScript(`return ${expression}`),
    close,
    type: (text) => driver.actions().sendKeys(text.replaceAll("\n", Key.RETURN)).perform(),
    press(names) {
      const actions = driver.actions();
      for (const name of names) actions.keyDown(keyOf(name));
      for (const name of names.toReversed()) actions.keyUp(keyOf(name));
      return actions.perform();
    },
    mouse: {
      move: (x, y) => moveTo(x, y).perform(),
      down: () => driver.actions().press().perform(),
      up: () => driver.actions().release().perform(),
      click: (x, y) => moveTo(x, y).click().perform(),
    },
  };
}

/** Opens a page in a WebKitGTK of its own, driven over WebDriver. */
export async function openWebKit({ timezoneId = "UTC", javaScriptEnabled = true }) {
  const screen = await startScreen();
  const port = await findFreePort("127.0.0.1");
  const url = `http://127.0.0.1:${port}`;
  const service = spawn(findProgram("WebKitWebDriver"), ["--host=127.0.0.1", `--port=${port}`], {
    stdio: "ignore",
    env: {
      ...process.env,
      DISPLAY: screen.display,
      GDK_BACKEND: "x11",
      LC_ALL: "C.UTF-8",
      NO_AT_BRIDGE: "1",
      TZ: timezoneId,
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    },
  });
  const stopAll = () => Promise.all([stop(service), stop(screen.server)]);
  try {
    await expect(() => fetch(`${url}/status`)).toPass({ timeout: 30_000 });
    const args = ["--automation", `--enable-javascript-markup=${javaScriptEnabled}`];
    const driver = await new Builder()
      .disableEnvironmentOverrides()
      .usingServer(url)
      .withCapabilities({
        browserName: "MiniBrowser",
        proxy: { proxyType: "direct" },
        "webkitgtk:browserOptions": { args },
      })
      .build();
    return new Page(clientOf(driver, () => driver.quit().finally(stopAll)));
  } catch (error) {
    await stopAll();
    throw error;
  }
}
