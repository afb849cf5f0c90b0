import { printParseErrorCode, visit } from "jsonc-parser";
import { Smart } from "reliant-type";
import { isObject } from "../ui/isObject";

const samplesIn = (text: string): unknown[] => [JSON.parse(text)].flat();

/** Where text stops being JSON. A browser's own message often has no position. */
function syntaxErrorIn(text: string): string | undefined {
  let first: string | undefined;
  const onError: Parameters<typeof visit>[1]["onError"] = (code, _offset, _length, line, column) => {
    const reason = printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
    first ??= `This is not JSON at line ${line + 1}, column ${column + 1}: ${reason.toLowerCase()}`;
  };
  visit(text, { onError }, { disallowComments: true });
  return first;
}

/** Why no definition can be inferred from `text`, if none can. */
export function problemIn(text: string): string | undefined {
  try {
    const samples = samplesIn(text);
    return samples.length && samples.every(isObject) ? undefined : "Paste an object, or a list of objects";
  } catch {
    return syntaxErrorIn(text) ?? "This is not JSON";
  }
}

/** A day is inferred as `date.iso`, so a `date` was a timestamp. Only as a `datetime` does its control have the time. */
const withTimes = (_key: string, type: unknown): unknown =>
  typeof type === "string" ? type.replace(/^(\(*)date(?=(?:\|null|[)[\]?])*$)/, "$1datetime") : type;

export const definitionFor = (text: string): unknown =>
  JSON.parse(JSON.stringify(Smart.fromSamples(samplesIn(text))), withTimes);
