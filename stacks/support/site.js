import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";

const html = `<!doctype html>
<html lang="en-US">
<meta charset="utf-8"><title>Form</title><link rel="icon" href="data:,"><link rel="stylesheet" href="/page.css">
<h1>Form</h1><main id="app"></main>
<script type="module" src="/page.js"></script>`;

/**
 * Serves a bundled page on a free loopback port, and keeps each posted body in `posts`, as `FormData`. A post to
 * `/save` is answered "Saved". Any other has no content, so the page that sent it stays. Requests under
 * `/api/` go to `handleApi`.
 */
export async function serve({ script, styles }, handleApi) {
  const posts = [];
  const files = { "/page.js": ["text/javascript", script], "/page.css": ["text/css", styles] };

  const server = createServer(async (request, response) => {
    if (handleApi && request.url.startsWith("/api/")) return handleApi(request, response);

    const send = (type, body) => response.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(body);
    if (request.method !== "POST") return send(...(files[request.url] ?? ["text/html", html]));

    const headers = { "content-type": request.headers["content-type"] };
    posts.push(await new Response(await buffer(request), { headers }).formData());
    if (request.url === "/save") send("text/html", "Saved");
    else response.writeHead(204).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    posts,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
