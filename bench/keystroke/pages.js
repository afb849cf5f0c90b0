import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { heavyFolder, installHeavy } from "../common/heavy.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

// An error has its room from the start, so that showing one moves nothing.
const html = (app) => `<!doctype html><html lang="en"><meta charset="utf-8">
<style>p { min-height: 1.2em; margin: 0 }</style>
<main></main><script src="/probe.js"></script><script src="${app}"></script>`;

/** One library's form as a production build. For a profile its functions keep their names. */
function buildApp({ folder, mounter }, library, { minify }) {
  if (folder === "mui") installHeavy();
  const contents = `import { mount } from "./${mounter}"; import { formOf } from "./${folder}/${library}.js";
    globalThis.mountForm = (given, container) => mount(formOf(given), container);`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: here(".") },
    absWorkingDir: here(".."),
    bundle: true,
    minify,
    write: false,
    target: "es2022",
    define: { "process.env.NODE_ENV": '"production"', __VUE_OPTIONS_API__: "true", __VUE_PROD_DEVTOOLS__: "false" },
    nodePaths: [join(heavyFolder, "node_modules")],
    // An alias is resolved from the working folder, so MUI gets the same copy of React as all else.
    alias: { react: "react", "react-dom": "react-dom" },
    // The repository's own settings would lead "reliant-type" to its sources, and users get the built package.
    tsconfigRaw: {},
  });
  return outputFiles[0].text;
}

/** Starts a server on a free loopback port. `urlOf(form, library)` builds that page, once. */
export async function servePages({ minify = true } = {}) {
  const files = new Map([["/probe.js", readFileSync(here("probe.js"))]]);
  const server = createServer(({ url }, response) => {
    const type = url.endsWith(".js") ? "text/javascript" : "text/html";
    response.writeHead(files.has(url) ? 200 : 404, { "content-type": type }).end(files.get(url));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    urlOf(form, library) {
      const path = `/${form.folder}/${library}`;
      if (!files.has(path)) files.set(`${path}.js`, buildApp(form, library, { minify })).set(path, html(`${path}.js`));
      return `http://127.0.0.1:${server.address().port}${path}`;
    },
    close: () => server.close(),
  };
}
