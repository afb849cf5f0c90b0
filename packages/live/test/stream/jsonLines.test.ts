import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { jsonLines, Live } from "reliant-type";
import { expect, test, vi } from "vitest";
import { collect, fail, Item } from "./helpers";

const encoders = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
};

/** Cuts bytes or text into chunks of these sizes. Bytes come in one buffer that is used again and again. */
function* cut(whole, sizes) {
  const buffer = Buffer.alloc(Math.max(...sizes));
  for (let start = 0, turn = 0; start < whole.length; turn++) {
    const part = whole.slice(start, (start += sizes[turn % sizes.length]));
    yield typeof part === "string" ? part : buffer.subarray(0, part.copy(buffer.fill(0)));
  }
}

async function resultsOf(input) {
  const results = [];
  const stream = Live.stream(Item).on("validated", (record, result) => results.push({ record, ...result }));
  await collect(stream.through(jsonLines(input)));
  return results;
}

test("values and line numbers survive any encoding, line ending and chunking", async () => {
  // The bytes of U+0A0D and U+010A look like line endings in UTF-16.
  const value = fc.oneof(fc.jsonValue({ stringUnit: "binary", maxDepth: 2 }), fc.constant("😀é\u0a0d\u010a\u2028"));
  const line = fc.oneof(value.map(JSON.stringify), fc.constantFrom("", " \t"));
  await fc.assert(
    fc.asyncProperty(
      fc.array(line),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.constantFrom("", "\ufeff"),
      fc.constantFrom(...Object.values(encoders), (text) => text),
      fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }),
      async (lines, ending, mark, encode, sizes) => {
        const read = await collect(jsonLines(cut(encode(mark + lines.join(ending)), sizes)));
        expect(read.map(({ line, value, issue }) => [line, value, issue])).toEqual(
          lines.flatMap((text, index) => (text.trim() ? [[index + 1, JSON.parse(text), undefined]] : [])),
        );
      },
    ),
    { numRuns: 400 },
  );
});

test("it takes every kind of input", async () => {
  const text = '{"id":1}\n{"id":2}\n';
  const bytes = new TextEncoder().encode(text);
  for (const input of [text, bytes, bytes.buffer, [bytes.buffer], new Blob([text]), new Response(text).body])
    expect((await resultsOf(input)).map(({ data }) => data.id)).toEqual([1, 2]);
  expect(await resultsOf(new Response(null).body)).toEqual([]);
  await expect(resultsOf(undefined)).rejects.toThrow("jsonLines takes text, bytes");
  await expect(resultsOf([{ id: 1 }])).rejects.toThrow("neither text nor bytes");
});

test("joined files, each with a byte-order mark, and half a surrogate pair are read as they are", async () => {
  const lines = await collect(jsonLines('\ufeff1\n\ufeff"\ud83d"'));
  expect(lines.map(({ value }) => value)).toEqual([1, "\ud83d"]);
});

test("a line that is not JSON is invalid, with its place, text and cause, and the rest go on", async () => {
  const [, bad, last] = await resultsOf('{"id":1}\n\n{"password":hunter2}\n{"id":2}');
  expect(bad).toMatchObject({ status: "invalid", index: 1, line: 3, record: '{"password":hunter2}' });
  expect(bad.issues).toMatchObject([{ code: "invalid_json", path: [], cause: expect.any(SyntaxError) }]);
  expect(bad.errors).toEqual({ "": ["This line is not valid JSON: each line must hold one whole value"] });
  expect(last).toMatchObject({ data: { id: 2 }, line: 4 });
});

test("no stage sees a line that could not be read, and no JSON can pass for an envelope", async () => {
  const stream = Live.stream(Item).filter(() => false);
  await collect(stream.through(jsonLines("oops")));
  expect(stream.getStats().invalidCount).toBe(1);
  expect(Live.stream(Item).validate({ line: 1, value: { id: 1 } }).status).toBe("invalid");
});

test.each([
  ["UTF-8", Buffer.from('{"id":1}\n"caf\xe9"\n{"id":2}\n"\xc3', "latin1")],
  ["UTF-16LE", encoders["UTF-16LE"]('{"id":1}\n"\ud83d"\n{"id":2}\n1').subarray(0, -1)],
])("bytes that are not %s spoil only their line", async (encoding, bytes) => {
  const bad = [`This line is not valid ${encoding} text: save the file as UTF-8`];
  expect((await resultsOf(bytes)).map(({ errors }) => errors[""])).toEqual([undefined, bad, undefined, bad]);
});

test.each([65_536, 2 ** 26])("a line over 16 MB is invalid, and one of 16 MB is not, in chunks of %i", async (size) => {
  const padded = (length) => '{"id":1}'.padEnd(length);
  const results = await resultsOf(cut(Buffer.from(`${padded(2 ** 24)}\n${padded(2 ** 24 + 1)}\n{"id":2}`), [size]));
  expect(results.map(({ status }) => status)).toEqual(["valid", "invalid", "valid"]);
  expect(results[1]).toMatchObject({ line: 2, record: padded(1024), issues: [{ code: "too_big", max: 2 ** 24 }] });
});

test.each([
  ["gzip", gzipSync("{}")],
  ["zip", Buffer.from("PK\x03\x04")],
  ["UTF-32", Buffer.from("fffe00007b000000", "hex")],
  ["UTF-32", Buffer.from("0000007b0000007d", "hex")],
])("a file in %s is refused by name", async (name, bytes) => {
  await expect(resultsOf(cut(bytes, [1]))).rejects.toThrow(name);
});

test("leaving early cancels the source, and its failure is not taken for the end of a line", async () => {
  const cancel = vi.fn();
  const lines = jsonLines(new ReadableStream({ pull: (controller) => controller.enqueue("1\n"), cancel }));
  await lines.next();
  await lines.return();
  expect(cancel).toHaveBeenCalledOnce();

  function* breaks() {
    yield "12345";
    fail("reset");
  }
  await expect(jsonLines(breaks()).next()).rejects.toThrow("reset");
});
