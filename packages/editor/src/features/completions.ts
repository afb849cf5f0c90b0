import type { Token } from "@reliant/core/language";
import { isKeyword, keywords, type Keyword } from "@reliant/core/tree";
import type { Key } from "@reliant/core/values";
import type { Outline, Site } from "../outline/outline";
import { keysOf, readType } from "../outline/reading";
import type { Completion, Span } from "../types";
import { boundsOffers, choiceOffers, fieldOffers, methodOffers, typeOffers, type Offer } from "./offers";
import { spellName, spellValue } from "./spelling";
import { isReference, textOf } from "./tokens";

// What may stand at the caret is asked of core's parser: it reads the text before the caret with something appended,
// and the token that this becomes part of tells the place. So the grammar is not written down a second time.

/** Offers, and the stretch of the string's value that they replace. */
interface Slot extends Span {
  readonly offers: readonly Offer[];
}

/** Any word may end in this. */
const PROBE = "_";

/** Where the word that goes on at `index` ends. In a string that is not closed, the rest is the code after it. */
const endOfWord = ({ literal }: Site, index: number, word = /^[\p{L}\p{N}_$]*/u): number =>
  literal.closed ? index + word.exec(literal.value.slice(index))![0].length : index;

/** Where the quoted text that goes on at `index` ends, before its quote. */
function endOfQuoted(site: Site, index: number, quote: string): number {
  const closing = site.literal.value.indexOf(quote, index);
  return closing < 0 ? endOfWord(site, index) : closing;
}

const inQuotes = (offers: Offer[], quote: string): Offer[] =>
  offers.map((offer) => ({ ...offer, text: offer.label.replace(new RegExp(`[\\\\${quote}]`, "g"), "\\$&") }));

function namesAfter(site: Site, path: readonly Key[]): Offer[] {
  const offers = fieldOffers(site, path).map((offer) => ({ ...offer, text: spellName(site, offer.label) }));
  // In a dotted path, a name in brackets cannot follow the dot.
  return site.role === "path" && path.length ? offers.filter(({ label, text }) => label === text) : offers;
}

function pathSlot(site: Site, index: number, tokens: readonly Token[], quote: string): Slot {
  const { start, path } = tokens[tokens.length - 1]!;
  const above = path!.slice(0, -1);
  if (quote)
    return {
      start: start + 1,
      end: endOfQuoted(site, index, quote),
      offers: inQuotes(fieldOffers(site, above), quote),
    };
  const end = endOfWord(site, index);
  const methods =
    above.length && !isReference(site, tokens, tokens.length - 1) ? methodOffers(site.literal.value[end] !== "(") : [];
  return { start, end, offers: [...namesAfter(site, above), ...methods] };
}

function choiceSlot(site: Site, index: number, tokens: readonly Token[], quote: string): Slot {
  const { start } = tokens[tokens.length - 1]!;
  const [test, subject] = tokens.filter(({ kind }) => kind !== "literal").reverse();
  const operator = textOf(site, test!);
  const compares = /^(?:==?|!=|\$in|\$notIn)$/.test(operator);
  const searches = /~|ontains$/.test(operator);
  const offers = compares || searches ? choiceOffers(site, subject!.path!, searches) : [];
  if (quote) return { start: start + 1, end: endOfQuoted(site, index, quote), offers: inQuotes(offers, quote) };
  const end = endOfWord(site, index, /^[\p{L}\p{N}_.-]*/u);
  return { start, end, offers: offers.map((offer) => ({ ...offer, text: spellValue(offer.label) })) };
}

function boundsSlot(site: Site, index: number, tokens: readonly Token[]): Slot | undefined {
  const [bound, owner] = [...tokens].reverse();
  const after = site.literal.value.slice(index);
  const isBlank = /\(\s*$/.test(site.literal.value.slice(0, index)) && !/^\s*[\w,/-]/.test(after);
  if (!isBlank || !owner) return undefined;
  const name = textOf(site, owner);
  const keyword: Keyword | undefined = isKeyword(name) ? keywords[name] : undefined;
  const offers = boundsOffers(keyword?.measure ?? "count", keyword?.type === "string", /^\s*\)/.test(after) ? "" : ")");
  return { start: bound!.start, end: index, offers };
}

/** Offers each word that the parser would take for a type here. In `admin|…` that is hardly any. */
function typeSlot(site: Site, index: number): Slot {
  const { value } = site.literal;
  let start = index;
  while (start && /[\w.]/.test(value[start - 1]!)) start--;
  const offers = typeOffers().filter(({ label, text = label }) =>
    readType(value.slice(0, start) + text).tokens.some(
      (token) => token.start === start && ["keyword", "control", "constant"].includes(token.kind),
    ),
  );
  return { start, end: endOfWord(site, index, /^[\w.]*/), offers };
}

function slotInType(site: Site, index: number): Slot | undefined {
  const before = site.literal.value.slice(0, index);
  for (const quote of ["", '"', "'"]) {
    const { tokens } = readType(before + PROBE + quote);
    const last = tokens[tokens.length - 1];
    if (!last || last.end <= index) continue;
    if (last.kind === "path") return pathSlot(site, index, tokens, quote);
    if (last.kind === "literal") return choiceSlot(site, index, tokens, quote);
    if (last.kind === "message") return undefined;
    if (last.kind === "bound") return boundsSlot(site, index, tokens);
  }
  return typeSlot(site, index);
}

function slotAt(site: Site, index: number): Slot | undefined {
  const { role, literal, path = [] } = site;
  if (role === "type") return slotInType(site, index);
  if (role !== "path") {
    const offers = role === "key" ? fieldOffers(site, path) : choiceOffers(site, path);
    return { start: 0, end: literal.closed ? literal.value.length : index, offers };
  }
  const start = literal.value.slice(0, index).lastIndexOf(".") + 1;
  return { start, end: endOfWord(site, index), offers: namesAfter(site, keysOf(literal.value.slice(0, start))) };
}

export function completionsAt(outline: Outline, offset: number): Completion[] {
  const site = outline.siteAt(offset);
  const slot = site && slotAt(site, site.literal.indexAt(offset));
  if (!slot) return [];
  const { literal } = site;
  const { start, end } = literal.spanOf(slot);
  // The caret may stand inside an escape, and an editor drops an offer whose span leaves the caret out.
  if (offset < start || offset > end) return [];
  return slot.offers.map(({ label, kind, detail, text = label, back }) => ({
    start,
    end,
    label,
    kind,
    detail,
    text: literal.escape(text),
    caret: back ? literal.escape(text.slice(0, -back)).length : undefined,
  }));
}
