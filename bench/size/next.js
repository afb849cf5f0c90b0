import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { heavyFolder, installHeavy } from "../common/heavy.js";
import { gzippedSize } from "./bundle.js";

const app = join(heavyFolder, ".cache/next");

const componentOf = { order: "OrderForm", hookFormOrder: "OrderForm", app: "App" };

/** An app with the entry's form at `/form`, and one without a library at `/bare`. */
const filesFor = (name, withPlugin) => ({
  "next.config.js": `import reliant from "reliant-type/plugin";
    const config = { turbopack: { root: ${JSON.stringify(join(heavyFolder, "../.."))} } };
    export default ${withPlugin ? "reliant.next(config)" : "config"};`,
  // Else the repository's own settings would lead "reliant-type" to its sources. It holds for files in the app alone.
  "jsconfig.json": "{}",
  "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
  "app/bare/page.js": '"use client"; export default () => <form onSubmit={console.log} />;',
  "app/form/page.js": `"use client";
    import { ${componentOf[name] ?? "SignUpForm"} as Form } from "../../entries/${name}.js";
    export default () => <Form onSubmit={console.log} />;`,
});

/** The gzipped bytes of all the scripts that a page's HTML names. */
function sizeOfPage(page) {
  const html = readFileSync(join(app, `.next/server/app/${page}.html`), "utf8");
  const scripts = new Set(html.match(/static\/[\w./~-]+\.js\b/g));
  const codes = [...scripts].map((path) => readFileSync(join(app, ".next", path), "utf8"));
  assert.ok(!codes.some((code) => code.includes("Reliant cannot")), "The page holds our sources, or their warnings");
  return codes.reduce((sum, code) => sum + gzippedSize(code), 0);
}

/** What a React entry adds to a page in `next build`. Each gets an app of its own, so that they share no chunks. */
export function sizeWithNext(name, withPlugin) {
  installHeavy();
  rmSync(app, { recursive: true, force: true });
  for (const [path, text] of Object.entries(filesFor(name, withPlugin))) {
    mkdirSync(dirname(join(app, path)), { recursive: true });
    writeFileSync(join(app, path), text);
  }
  cpSync(new URL("entries", import.meta.url), join(app, "entries"), { recursive: true });
  execFileSync(process.execPath, [join(heavyFolder, "node_modules/next/dist/bin/next"), "build"], {
    cwd: app,
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1" },
    encoding: "utf8",
  });
  return sizeOfPage("form") - sizeOfPage("bare");
}
