import type { SchemaError } from "@reliant/core";
import { deadEndOf, type Token } from "@reliant/core/language";
import { joinPath } from "@reliant/core/values";
import { distance } from "fastest-levenshtein";
import type { Outline, Site } from "../outline/outline";
import { fieldsAfter, follow, outcomesOf } from "../outline/scope";
import type { Diagnostic, Span } from "../types";
import { impossibleValuesIn, type ImpossibleValue } from "./impossibleValues";
import { misspeltTypes, misspeltWhen } from "./misspeltWords";
import { spellName, spellValue } from "./spelling";
import { unfitReferencesIn } from "./unfitReferences";

function diagnose(
  { literal }: Site,
  severity: Diagnostic["severity"],
  place: Span,
  reason: string,
  suggestions: readonly string[],
): Diagnostic {
  const span = literal.spanOf(place);
  return {
    ...span,
    severity,
    message: suggestions.length ? `${reason}. Write ${suggestions.join(" or ")}` : reason,
    fixes: suggestions.map((text) => ({ ...span, title: `Write ${text}`, text: literal.escape(text) })),
  };
}

function mistakeIn(
  site: Site,
  { reason, start = 0, end = site.literal.value.length, suggestions }: SchemaError,
): Diagnostic {
  const slip = site.role === "type" && misspeltWhen(site.literal.value, start);
  if (slip) return diagnose(site, "error", slip, `"${slip.word}" starts no condition`, [slip.meant]);
  return diagnose(site, "error", { start, end }, reason, suggestions);
}

const wordsForTypes = (site: Site): Diagnostic[] =>
  (site.role === "type" ? misspeltTypes(site.literal.value) : [])
    // Inside quotes, a pattern or a message, such text is no union.
    .filter((slip) => site.tokens.some(({ start, end }) => start === slip.start && end === slip.end))
    .map((slip) =>
      diagnose(site, "warning", slip, `"${slip.word}" is no type, so this is a choice of words`, [slip.meant]),
    );

function undeclaredName({ contextKeys }: Outline, site: Site, token: Token): Diagnostic[] {
  const { path } = token;
  if (!path || follow(site.shape, path).shapes.length) return [];
  const name = `${path[path.length - 1]}`;
  const above = path.slice(0, -1);
  // Only the first name that leads nowhere is at fault.
  if (above.length ? !follow(site.shape, above).shapes.length : contextKeys.has(name)) return [];

  const reason = above.length
    ? `"${joinPath(above)}" has no field "${name}"`
    : `No field in reach is named "${name}", so it is read from the context option, or else from the input`;
  const alike = [...fieldsAfter(site.shape, above).keys()]
    .filter((known) => distance(known.toLowerCase(), name.toLowerCase()) <= Math.min(2, name.length / 2))
    .sort((a, b) => distance(a, name) - distance(b, name))
    .slice(0, 3);
  const isQuoted = site.role === "type" && /["']/.test(site.literal.value[token.start]!);
  const suggestions = isQuoted
    ? alike.map((known) => JSON.stringify(known))
    : alike.filter((known) => spellName(site, known) === known);
  return [diagnose(site, "warning", token, reason, suggestions)];
}

/** A name after a single value that has no such part, as in `email.exists`. */
function methodWithoutSign(site: Site, token: Token): Diagnostic[] {
  const { path = [] } = token;
  const [owner, ...others] = path.length > 1 ? outcomesOf(follow(site.shape, path.slice(0, -1)).shapes) : [];
  if (site.role !== "type" || owner?.kind !== "value" || !owner.node || others.length) return [];
  const name = joinPath(path.slice(0, -1));
  const found = deadEndOf({ kind: "object", fields: new Map([[name, owner.node]]) }, [name, ...path.slice(-1)]);
  return found?.suggestions.length ? [diagnose(site, "warning", token, found.reason, found.suggestions)] : [];
}

function impossibleValue(site: Site, found: ImpossibleValue): Diagnostic {
  const { path, value, choices, meant } = found;
  const fixes = (meant ? [meant] : choices.slice(0, 5)).map((choice) =>
    site.role === "type" ? spellValue(choice) : choice,
  );
  return diagnose(site, meant ? "error" : "warning", found, `"${path.join(".")}" is never "${value}"`, fixes);
}

const doubtsAbout = (outline: Outline, site: Site): Diagnostic[] => [
  ...site.tokens.flatMap((token) => undeclaredName(outline, site, token)),
  ...site.tokens.flatMap((token) => methodWithoutSign(site, token)),
  ...wordsForTypes(site),
  ...impossibleValuesIn(site).map((found) => impossibleValue(site, found)),
  ...unfitReferencesIn(site).map((found) => diagnose(site, "error", found, found.reason, [])),
];

export function diagnosticsOf(outline: Outline): Diagnostic[] {
  // A string without its closing quote has swallowed the code after it, and is reported as a syntax error.
  const found = outline.sites
    .filter(({ literal }) => literal.closed)
    .flatMap((site) => (site.error ? [mistakeIn(site, site.error)] : doubtsAbout(outline, site)));
  return [...outline.problems, ...found].sort((a, b) => a.start - b.start);
}
