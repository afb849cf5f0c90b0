import { columnsOf, printExample, type Content } from "./content";

/** The styles of both pages. They reach only what is inside the page's own element. */
export const css = `.reliant-docs { max-width: 60rem; margin: 0 auto; padding: 1rem; font: 1rem/1.5 system-ui, sans-serif; }
.reliant-docs table { width: 100%; border-collapse: collapse; }
.reliant-docs th, .reliant-docs td { padding: 0.4rem 0.6rem; border-bottom: 1px solid #8886; text-align: left; vertical-align: top; }
.reliant-docs code, .reliant-docs textarea { font: 0.9rem/1.5 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: break-word; }
.reliant-docs pre, .reliant-docs textarea { box-sizing: border-box; width: 100%; padding: 0.75rem; border-radius: 0.4rem; background: #8882; }
.reliant-docs label { display: block; font-weight: 600; }
.reliant-docs button { margin-right: 0.5rem; padding: 0.3rem 0.8rem; font: inherit; }
.reliant-docs .scroll { overflow-x: auto; }
.reliant-docs [role="status"] { padding-left: 0.75rem; border-left: 0.25rem solid #2a9d4b; }
.reliant-docs [aria-invalid="true"] ~ [role="status"] { border-color: #d9363e; }
`;

/** `text` as it must be written to stay text in an element or a quoted attribute. */
export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function tableOf({ fields }: Content): string {
  const columns = columnsOf(fields);
  const head = columns.map(([, heading]) => `<th scope="col">${heading}</th>`);
  const rows = fields.map((field) =>
    columns.map(
      ([key, , isCode]) => `<td>${isCode ? `<code>${escapeHtml(field[key])}</code>` : escapeHtml(field[key])}</td>`,
    ),
  );
  return `<div class="scroll" role="region" aria-label="Fields" tabindex="0"><table>
<thead><tr>${head.join("")}</tr></thead>
<tbody>
${rows.map((cells) => `<tr>${cells.join("")}</tr>`).join("\n")}
</tbody>
</table></div>`;
}

/** A whole page, with markup to go before and after the table of fields. */
export function pageOf(content: Content, before: string, after: string): string {
  const { title, description } = content;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeHtml(title)}</title>
<style>${css}</style>
</head>
<body>
<main class="reliant-docs">
<h1>${escapeHtml(title)}</h1>
${description ? `<p>${escapeHtml(description)}</p>\n` : ""}${before}<h2>Fields</h2>
${tableOf(content)}
${after}</main>
</body>
</html>
`;
}

/** The documentation as a page that has no script. */
export function htmlOf(content: Content): string {
  const blocks = content.examples.map((example) => `<pre><code>${escapeHtml(printExample(example))}</code></pre>\n`);
  return pageOf(content, "", blocks.length ? `<h2>Examples</h2>\n${blocks.join("")}` : "");
}
