import { encodingOf } from "@reliant/live";

/** Larger chunks are cut to this size, so that a file in one piece is not turned into rows all at once. */
const PIECE = 32_768;
const SIGNATURE_LENGTH = 5;

/** How files begin that people take for CSV, with a character for each byte. */
const otherFormats: [start: string, what: string][] = [
  ["PK\x03\x04", "a workbook (.xlsx, .ods or .numbers) or another zip archive"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook (.xls, or one with a password)"],
  ["<?xml", "XML, such as a workbook"],
  ["%PDF-", "a PDF document"],
];

/** Throws if a file that begins so is of a kind that has no rows of text. */
export function refuseOtherFormat(start: string): void {
  const [, what] = otherFormats.find(([signature]) => start.startsWith(signature)) ?? [];
  if (what) throw new Error(`The file is ${what}, not CSV: save the sheet as CSV`);
}

/** The file holds bytes that mean nothing in its encoding. */
export class EncodingError extends Error {
  constructor(
    readonly encoding: string,
    line?: number,
  ) {
    super(
      `The file is not ${encoding.toUpperCase()} text${line ? ` in row ${line}` : ""}: save it as "CSV UTF-8", ` +
        'or give its code page as the option "encoding", such as "windows-1252"',
    );
  }
}

/** What the first bytes show outranks the option, so that one call can take files of both kinds. */
function chooseEncoding(start: Uint8Array, asked = "utf-8"): string {
  const signature = String.fromCharCode(...start.subarray(0, SIGNATURE_LENGTH));
  refuseOtherFormat(signature);
  const shown = encodingOf(start);
  return shown !== "UTF-8" || signature.startsWith("\xef\xbb\xbf") ? shown : asked;
}

/** Decodes bytes, and stops where they are not text. */
class Decoder {
  // A decoder that throws gives none of the text before the fault, so a lenient one runs beside it.
  private readonly strict: TextDecoder;
  private readonly lenient: TextDecoder;

  constructor(encoding: string) {
    this.strict = new TextDecoder(encoding, { fatal: true });
    this.lenient = new TextDecoder(encoding);
  }

  *read(bytes: Uint8Array): Generator<string> {
    for (let start = 0; start < bytes.length; start += PIECE) yield* this.step(bytes.subarray(start, start + PIECE));
  }

  end(): Generator<string> {
    return this.step(undefined);
  }

  private *step(bytes: Uint8Array | undefined): Generator<string> {
    const mode = { stream: !!bytes };
    const text = this.lenient.decode(bytes, mode);
    try {
      this.strict.decode(bytes, mode);
    } catch {
      // With its mark, the faulty row cannot pass for the end of the one before.
      yield text.slice(0, text.indexOf("\ufffd") + 1);
      throw new EncodingError(this.strict.encoding);
    }
    yield text;
  }
}

function join(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** The text of a file, in pieces of a bounded size. Chunks that are text already pass as they are. */
export async function* decode(
  chunks: AsyncIterable<string | Uint8Array>,
  encoding: string | undefined,
): AsyncGenerator<string, void, undefined> {
  let decoder: Decoder | undefined;
  let start: Uint8Array = new Uint8Array(0);

  function* readStart(bytes: Uint8Array): Generator<string> {
    decoder = new Decoder(chooseEncoding(bytes, encoding));
    yield* decoder.read(bytes);
  }

  for await (const chunk of chunks) {
    if (typeof chunk === "string") {
      if (!decoder && start.length) yield* readStart(start);
      for (let from = 0; from < chunk.length; from += PIECE) yield chunk.slice(from, from + PIECE);
    } else if (decoder) yield* decoder.read(chunk);
    else if (start.length + chunk.length < SIGNATURE_LENGTH) start = join(start, chunk);
    else yield* readStart(start.length ? join(start, chunk) : chunk);
  }
  if (!decoder) yield* readStart(start);
  yield* decoder!.end();
}
