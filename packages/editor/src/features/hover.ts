import { keywordDocs, type Token } from "@reliant/core/language";
import { hasOwn, joinPath, type Key } from "@reliant/core/values";
import type { Outline, Site } from "../outline/outline";
import { follow } from "../outline/scope";
import type { Hover } from "../types";
import { examplesOf } from "./examples";
import { keywordIn, textOf, tokenAt } from "./tokens";
import { typeText } from "./typeText";
import { describe, methodDocs } from "./wording";

type Content = Omit<Hover, "start" | "end">;

function explainKeywords(site: Site, tokens: readonly Token[]): string[] {
  const names = new Set(tokens.map((token) => keywordIn(site, token)));
  return [...names].flatMap((name) => (name ? [`${name}: ${keywordDocs[name].summary}`] : []));
}

/** The field that a name in a condition reads. */
function fieldContent({ shape }: Site, path: readonly Key[]): Content | undefined {
  const { fields, shapes } = follow(shape, path);
  const found = fields[0]?.shape ?? shapes[0];
  if (found?.kind !== "value" || !found.node) return undefined;
  const node = fields[0]?.optional ? { ...found.node, optional: true } : found.node;
  return { type: typeText(node), paragraphs: [`The field ${joinPath(path)}.`, ...describe(node)], examples: [] };
}

function tokenContent(site: Site, token: Token): Content | undefined {
  if (token.path) return fieldContent(site, token.path);
  const name = textOf(site, token).slice(1);
  if (token.kind !== "method" || !hasOwn(methodDocs, name)) return undefined;
  const meaning = `$${name}: ${methodDocs[name as keyof typeof methodDocs]}`;
  return { paragraphs: [meaning, ...(site.node ? describe(site.node) : [])], examples: [] };
}

export function hoverAt(outline: Outline, offset: number): Hover | undefined {
  const site = outline.siteAt(offset);
  if (!site) return undefined;
  const { literal, tokens } = site;
  const token = tokenAt(site, offset);
  const content = token && tokenContent(site, token);
  if (content) return { ...literal.spanOf(token), ...content };

  const keyword = token && keywordIn(site, token);
  // In a string with a mistake, a keyword still speaks for itself.
  const node = site.node ?? (keyword && { kind: "keyword", name: keyword });
  if (!node) return undefined;
  return {
    ...literal.spanOf(site.node ? { start: 0, end: literal.value.length } : token!),
    type: typeText(node),
    paragraphs: [...describe(node), ...explainKeywords(site, keyword ? [token] : tokens)],
    examples: examplesOf(node).map((value) => JSON.stringify(value)),
  };
}
