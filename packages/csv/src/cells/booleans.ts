import { converterFor } from "@reliant/core/conversion";
import { Refusal, type CellReader } from "./types";

/** By language: what spreadsheets write for true and false, then yes and no. */
const words: Record<string, string> = {
  cs: "pravda/nepravda ano/ne",
  da: "sand/falsk ja/nej",
  de: "wahr/falsch ja/nein",
  es: "verdadero/falso sí/no",
  fi: "tosi/epätosi kyllä/ei",
  fr: "vrai/faux oui/non",
  hu: "igaz/hamis igen/nem",
  it: "vero/falso sì/no",
  nb: "sann/usann ja/nei",
  nl: "waar/onwaar ja/nee",
  no: "sann/usann ja/nei",
  pl: "prawda/fałsz tak/nie",
  pt: "verdadeiro/falso sim/não",
  ru: "истина/ложь да/нет",
  sv: "sant/falskt ja/nej",
  tr: "doğru/yanlış evet/hayır",
  uk: "істина/хибність так/ні",
};

const readBoolean = /* @__PURE__ */ converterFor({ kind: "keyword", name: "boolean" })!;

/** Capitals, in which the dotless ı of Turkish meets its I. */
const fold = (word: string): string => word.normalize().toUpperCase();

function meaningsOf(pairs: string): Map<string, boolean> {
  return new Map(pairs.split(/[ /]/).map((word, index) => [fold(word), index % 2 === 0]));
}

/** Makes the reader of a column of booleans. */
export function booleanReader(tag: string | undefined): CellReader {
  const local = words[tag?.split("-")[0] ?? ""];
  const known = meaningsOf(local ? `true/false y/n ${local}` : "true/false y/n");
  const foreign = meaningsOf(Object.values(words).join(" "));
  return {
    read(text) {
      if (text === "true" || text === "false") return text === "true";
      const value = known.get(text) ?? readBoolean(text) ?? known.get(fold(text));
      if (value !== undefined || !foreign.has(fold(text))) return value ?? text;
      return new Refusal('This word for true or false is read only with its language as the option "locale"');
    },
  };
}
