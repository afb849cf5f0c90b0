import { splitDescription } from "../descriptions";
import { jsonSchema } from "../export/jsonSchema";
import { subschemasOf, type Draft, type Keywords } from "../export/logic";
import type { SchemaSource } from "../roots";
import { contentOf, printExample, type DocsOptions } from "./content";
import { css, escapeHtml, pageOf } from "./html";
import { pageScript } from "./pageScript";

/** What `Docs.interactive` gives. */
export interface InteractiveDocs {
  /** A whole page, which needs no other file. */
  html: string;
  /** The text of its style element. */
  css: string;
  /** The text of its script element. */
  javascript: string;
}

/** An expression for JSON data that cannot end a script element, and in which `__proto__` stays a key. */
const embed = (data: unknown): string => `JSON.parse(${JSON.stringify(JSON.stringify(data)).replace(/</g, "\\u003c")})`;

/** What the descriptions in `schema` say that it leaves unchecked. */
function uncheckedIn(schema: Draft): string[] {
  if (typeof schema === "boolean") return [];
  const inner = [...subschemasOf(schema), ...Object.values((schema.$defs ?? {}) as Record<string, Draft>)];
  const own = splitDescription(schema.description as string | undefined).unchecked;
  return [own ?? [], inner.flatMap(uncheckedIn)].flat();
}

/**
 * A page where a reader types a value and sees what is wrong with it.
 * @example writeFileSync("user.html", Docs.interactive(User, { title: "User" }).html)
 */
export function interactive(schema: SchemaSource, options: DocsOptions = {}): InteractiveDocs {
  const content = contentOf(schema, options);
  const exported = jsonSchema(schema) as Keywords;
  const examples = content.examples.map(printExample);
  const javascript = `(${pageScript})(${embed(exported)}, ${embed(examples)});\n`;

  const buttons = examples.map(
    (_, index) => `<button type="button" data-reliant-example>Example ${index + 1}</button>`,
  );
  const unchecked = [...new Set(uncheckedIn(exported))].map((text) => `<li>${escapeHtml(text)}</li>`);
  const form = `<h2>Try a value</h2>
<label for="reliant-value">Value, as JSON</label>
<textarea id="reliant-value" rows="14" spellcheck="false" aria-describedby="reliant-result">${escapeHtml(examples[0] ?? "{}")}</textarea>
<p>${buttons.join("")}</p>
<div id="reliant-result" role="status"></div>
${unchecked.length ? `<p>This page does not check:</p>\n<ul>${unchecked.join("")}</ul>\n` : ""}`;
  return { html: pageOf(content, form, `<script>${javascript}</script>\n`), css, javascript };
}
