import { build } from "esbuild";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { compile } from "svelte/compiler";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const svelteFor = (platform) => ({
  name: "svelte",
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.svelte$/ }, async ({ path }) => {
      const options = { filename: path, dev: true, generate: platform === "node" ? "server" : "client" };
      return { contents: compile(await readFile(path, "utf8"), options).js.code };
    }),
});

/** Bundles from the sources, with the frameworks' development checks on. */
async function bundle(entry, platform, outfile) {
  const flags = ["__VUE_OPTIONS_API__", "__VUE_PROD_DEVTOOLS__", "__VUE_PROD_HYDRATION_MISMATCH_DETAILS__"];
  await build({
    entryPoints: [here(`pages/${entry}`)],
    outfile,
    platform,
    bundle: true,
    jsx: "automatic",
    conditions: ["module", "development"],
    plugins: [svelteFor(platform)],
    tsconfig: here("../../tsconfig.base.json"),
    define: { "process.env.NODE_ENV": '"development"', ...Object.fromEntries(flags.map((flag) => [flag, "false"])) },
    logLevel: "error",
  });
  return outfile;
}

const pageHtml = (props, html) => `<!doctype html>
<html lang="en">
<meta charset="utf-8"><title>Form</title><link rel="icon" href="data:,">
<style>input, select, button { min-height: 24px; min-width: 24px }</style>
<main><h1>Form</h1><div id="app">${html}</div></main>
<script type="application/json" id="props">${JSON.stringify(props).replace(/</g, "\\u003c")}</script>
<script src="/client.js"></script>`;

/**
 * Serves one framework's page on a free loopback port. `/<form>` renders in the browser, and with `?ssr` on the server
 * first. A post is checked, and answered with JSON if a script sent it, or else with a page.
 */
export async function serve(framework) {
  const folder = await mkdtemp(join(tmpdir(), "reliant-fields-"));
  const script = await readFile(await bundle(`${framework}.client.js`, "browser", join(folder, "client.js")));
  const site = createRequire(import.meta.url)(await bundle(`${framework}.server.js`, "node", join(folder, "site.cjs")));
  await rm(folder, { recursive: true });

  async function answer(request) {
    const { pathname, searchParams } = new URL(request.url, "http://localhost");
    if (pathname === "/client.js") return ["text/javascript", script];
    const [name, ending] = pathname.slice(1).split(".");
    if (ending === "json") return ["application/json", site.schemaAsJson(name)];
    const page = async (props) => ["text/html", pageHtml(props, await site.render(props))];
    if (request.method === "GET")
      return searchParams.has("ssr") ? page({ name }) : ["text/html", pageHtml({ name }, "")];

    const posted = await new Response(await buffer(request), { headers: request.headers }).formData();
    const { output, reply } = site.check(name, posted);
    if (request.headers.accept === "application/json") return ["application/json", JSON.stringify({ output, reply })];
    return output ? ["text/plain", JSON.stringify(output)] : page({ name, reply });
  }

  const server = createServer((request, response) =>
    answer(request).then(
      ([type, body]) => response.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(body),
      (error) => response.writeHead(500).end(error.stack),
    ),
  );
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    publish: site.publish,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
