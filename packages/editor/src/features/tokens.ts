import type { Token } from "@reliant/core/language";
import { isKeyword, type KeywordName } from "@reliant/core/tree";
import type { Outline, Site } from "../outline/outline";
import { follow } from "../outline/scope";
import { touches, type Highlight, type Span, type Target } from "../types";

/** What a token says. */
export const textOf = ({ literal }: Site, { start, end }: Span): string => literal.value.slice(start, end);

/** The keyword that a token is. `record` and `fn` are syntax, and have no entry in the table of keywords. */
export function keywordIn(site: Site, token: Token): KeywordName | undefined {
  const text = textOf(site, token);
  return token.kind === "keyword" && isKeyword(text) ? text : undefined;
}

/** Whether the name at `index` among `tokens` is part of a path after an `@`, and not of a condition. */
export function isReference(site: Site, tokens: readonly Token[], index: number): boolean {
  const opener = tokens[index - tokens[index]!.path!.length];
  return !!opener && textOf(site, opener) === "@";
}

/** The token at `offset`. Where two meet, a word goes before an operator. */
export function tokenAt({ literal, tokens }: Site, offset: number): Token | undefined {
  const index = literal.indexAt(offset);
  return tokens.find((token) => token.kind !== "operator" && touches(token, index));
}

export function highlightsOf({ sites }: Outline): Highlight[] {
  return sites
    .flatMap(({ literal, tokens }) => tokens.map((token) => ({ kind: token.kind, ...literal.spanOf(token) })))
    .filter(({ start, end }) => start < end)
    .sort((a, b) => a.start - b.start);
}

export function definitionsAt(outline: Outline, offset: number): Target[] {
  const site = outline.siteAt(offset);
  const token = site && tokenAt(site, offset);
  if (!token) return [];
  if (!token.path) {
    const keyword = keywordIn(site, token);
    return keyword ? [{ keyword }] : [];
  }
  const { fields } = follow(site.shape, token.path);
  const inContext = !fields.length && token.path.length === 1 && outline.contextKeys.get(`${token.path[0]}`);
  return inContext ? [inContext] : fields.map(({ key }) => key);
}
