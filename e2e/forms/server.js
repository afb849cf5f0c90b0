import babel from "@rolldown/plugin-babel";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import react, { reactCompilerPreset } from "@vitejs/plugin-react";
import vue from "@vitejs/plugin-vue";
import { existsSync } from "node:fs";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "vite";
import { noteComplaints } from "../engines/browsers/complaints.js";
import { countStatements } from "./coverage.js";
import { docsExamples } from "./docsExamples.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

// Loaded late, since the other variants need no build.
const reliant = () => createRequire(import.meta.url)("reliant-type/plugin").vite();

/** The ways in which the same forms are built. */
export const variants = {
  dom: { entry: "dom.%.js" },
  vue: {
    entry: "vue.%.js",
    plugins: () => [vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.includes("-") } } })],
  },
  svelte: {
    entry: "svelte.%.js",
    // The pages hand over props that never change, and leave labels to the scenarios that check them.
    plugins: () => [svelte({ configFile: false, compilerOptions: { dev: true }, onwarn() {} })],
    conditions: ["module", "browser", "development", "svelte"],
  },
  react: { entry: "react.%.jsx", plugins: () => [react()] },
  "react plugin": { entry: "react.%.jsx", plugins: () => [reliant(), react()], isBuilt: true },
  "vue plugin": { entry: "vue.%.js", plugins: () => [reliant(), variants.vue.plugins()], isBuilt: true },
  "react 18": {
    entry: "react.%.jsx",
    plugins: () => [react()],
    alias: { react: folderOf("react-18"), "react-dom": folderOf("react-dom-18") },
  },
  "react compiled": {
    entry: "react.%.jsx",
    plugins: () => [
      react(),
      babel({ include: /\.jsx$/, presets: [reactCompilerPreset({ panicThreshold: "all_errors" })] }),
    ],
  },
};

const entryOf = (pages, variant, side) => fileURLToPath(new URL(variants[variant].entry.replace("%", side), pages));

/** Bundles one side of a variant from the sources or, if it `isBuilt`, from the built package, with the frameworks' development checks on. */
async function bundle(pages, variant, side, outDir, isCounted) {
  const { plugins, alias = {}, isBuilt, conditions } = variants[variant];
  const { paths } = JSON.parse(await readFile(here("../../tsconfig.base.json"), "utf8")).compilerOptions;
  const input = entryOf(pages, variant, side);
  await build({
    configFile: false,
    root: fileURLToPath(pages),
    logLevel: "error",
    plugins: [docsExamples(), isCounted && countStatements(), plugins?.()],
    define: { "process.env.NODE_ENV": '"development"' },
    resolve: {
      conditions,
      alias: [
        ...Object.entries(isBuilt ? {} : paths).map(([name, [file]]) => [
          new RegExp(`^${name}$`),
          here(`../../${file}`),
        ]),
        ...Object.entries(alias),
      ].map(([find, replacement]) => ({ find, replacement })),
    },
    ssr: { noExternal: true },
    build: {
      outDir,
      emptyOutDir: false,
      minify: false,
      ssr: side === "server",
      rolldownOptions: { input, output: { entryFileNames: `${side}.mjs` } },
    },
  });
  return join(outDir, `${side}.mjs`);
}

const json = (value) => JSON.stringify(value).replace(/</g, "\\u003c");

// A message takes up room only when there is one, so that what is below it moves.
const pageHtml = ({ lang, props, html, waits }) => `<!doctype html>
<html lang="${lang}">
<meta charset="utf-8"><title>Form</title><link rel="icon" href="data:,">
<script>(${noteComplaints})()</script>
<style>p { margin: 0 } p:not(:empty) { height: 60px } input, select, button { min-height: 24px; min-width: 24px }</style>
<main><h1>Form</h1><div id="hint">As others will see it</div><div id="app">${html ?? ""}</div></main>
<script type="module">
  import "/client.mjs";
  window.boot = () => start(document.getElementById("app"), ${json(props)}, ${html !== undefined});
  ${waits ? "" : "boot();"}
</script>`;

/**
 * Serves one variant of a folder of pages on a free loopback port. `/<form>` renders in the browser; with `?ssr` on the
 * server, and the page waits for `boot()` unless there is `&boot` too. A POST is checked, and answered with the page
 * or, at `/reply`, with the reply alone. One to `/posts`, or to pages without a check, is only kept. A PUT or a PATCH waits in `saves` until the test
 * calls its `answer`.
 */
export async function serve(pages, variant, { countsLines } = {}) {
  const outDir = await mkdtemp(join(tmpdir(), "reliant-forms-"));
  const script = await readFile(await bundle(pages, variant, "client", outDir, countsLines), "utf8");
  const { render, replyTo } = existsSync(entryOf(pages, variant, "server"))
    ? await import(pathToFileURL(await bundle(pages, variant, "server", outDir)))
    : {};
  const posts = [];
  const saves = [];
  const requests = [];

  async function answer(request) {
    const { pathname, searchParams } = new URL(request.url, "http://localhost");
    requests.push(request.url);
    if (pathname === "/client.mjs") return ["text/javascript", script];
    if (request.method === "POST" && (pathname === "/posts" || !replyTo)) {
      posts.push(await text(request));
      return ["text/plain", "Kept"];
    }
    if (request.method === "PUT" || request.method === "PATCH") {
      const body = JSON.parse(await text(request));
      return new Promise((resolve) => {
        saves.push({ body, answer: (reply = {}, status = 200) => resolve(["application/json", json(reply), status]) });
      });
    }
    const lang = searchParams.get("lang") ?? "en";
    const props = { name: pathname.slice(1) };
    if (request.method === "GET" && !searchParams.has("ssr")) return ["text/html", pageHtml({ lang, props })];

    if (request.method === "POST") {
      const { success, data, reply } = await replyTo(await text(request));
      if (pathname === "/reply") return ["application/json", json(reply)];
      if (success) return ["text/plain", `Saved ${json(data)}`];
      props.reply = reply;
    }
    const waits = !props.reply && !searchParams.has("boot");
    return ["text/html", pageHtml({ lang, props, html: await render(props), waits })];
  }

  const server = createServer((request, response) =>
    answer(request).then(
      ([type, body, status = 200]) =>
        response.writeHead(status, { "content-type": type, "cache-control": "max-age=600" }).end(body),
      (error) => response.writeHead(500).end(error.stack),
    ),
  );
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    script,
    posts,
    saves,
    requests,
    async close() {
      server.closeAllConnections();
      server.close();
      await rm(outDir, { recursive: true });
    },
  };
}
