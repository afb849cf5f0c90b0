import { repeatsOf, tokensOf } from "./tokens";

/** Gives a whole number from 0 to `count` - 1. */
export type Pick = (count: number) => number;

const preferred = "abcxyzABCXYZ1234567890";
const others = "defghijklmnopqrstuvwDEFGHIJKLMNOPQRSTUVW-_. !\"#$%&'()*+,/:;<=>?@[\\]^`{|}~\n\t";

function characterFor(text: string, flags: string, pick: Pick): string {
  const test = new RegExp(`^(?:${text})$`, flags);
  if (flags.includes("i") && /^[a-z]$/.test(text) && !pick(4)) return text.toUpperCase();
  const written = text.replace(/^\\/, "");
  if ([...written].length === 1 && text !== "." && !/^\\[a-z]/i.test(text)) return written;
  for (const pool of [preferred, others, text]) {
    const matching = [...pool].filter((character) => test.test(character));
    if (matching.length) return matching[pick(matching.length)]!;
  }
  for (let code = 0; code < 0x10000; code++) if (test.test(String.fromCharCode(code))) return String.fromCharCode(code);
  return "";
}

/**
 * Text that probably matches `pattern`, with about `stretch` repeats where their number is free.
 * Lookarounds and references are passed over, so the caller has to check.
 */
export function samplePattern({ source, flags }: RegExp, pick: Pick, stretch: number): string {
  const tokens = tokensOf(source);
  let position = 0;

  function readAlternatives(): () => string {
    const options: (() => string)[][] = [[]];
    for (let token = tokens[position++]; token && token.kind !== "close"; token = tokens[position++]) {
      const { kind, text } = token;
      const sequence = options[options.length - 1]!;
      if (kind === "or") options.push([]);
      else if (kind === "character") sequence.push(() => characterFor(text, flags, pick));
      else if (kind === "open") {
        const group = readAlternatives();
        sequence.push(/[=!]$/.test(text) ? () => "" : group);
      } else if (kind === "quantifier") {
        const once = sequence.pop()!;
        const [min, max] = repeatsOf(text);
        sequence.push(() => Array.from({ length: Math.max(min, Math.min(max, stretch - pick(2))) }, once).join(""));
      } else sequence.push(() => "");
    }
    return () => options[pick(options.length)]!.map((write) => write()).join("");
  }

  return readAlternatives()();
}
