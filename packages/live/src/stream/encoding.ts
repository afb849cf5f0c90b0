export type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE";

/** How many bytes `encodingOf` wants to see, if the file has that many. */
export const SIGNATURE_LENGTH = 4;

/** How some files begin that have no lines to read, in hexadecimal, and what to say about them. */
const unreadable: [RegExp, string][] = [
  [/^(fffe0000|0000feff|(?!00)..000000|000000(?!00))/, "UTF-32 text: save it as UTF-8"],
  [/^1f8b/, "compressed with gzip: decompress it first"],
  [/^504b0304/, "a zip archive or a spreadsheet, not JSON lines"],
];

/**
 * The encoding of a file that begins with `bytes`. Without a byte-order mark, a zero byte gives UTF-16 away:
 * JSON begins with an ASCII character, and holds no NUL.
 */
export function encodingOf(bytes: Uint8Array): Encoding {
  const start = Array.from(bytes.subarray(0, SIGNATURE_LENGTH), (byte) => byte.toString(16).padStart(2, "0")).join("");
  for (const [signature, what] of unreadable) if (signature.test(start)) throw new Error(`The input is ${what}`);
  if (/^(fffe|(?!00)..00)/.test(start)) return "UTF-16LE";
  return /^(feff|00(?!00).)/.test(start) ? "UTF-16BE" : "UTF-8";
}
