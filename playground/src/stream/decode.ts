const encodingByMark: Record<string, string> = { "239,187": "utf-8", "255,254": "utf-16le", "254,255": "utf-16be" };

/** Stops at bytes that are not text in this encoding, which a browser would otherwise replace without a word. */
export async function* decode(chunks: AsyncIterable<Uint8Array>, encoding: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;

  function textOf(chunk?: Uint8Array): string {
    decoder ??= new TextDecoder(encodingByMark[`${chunk?.[0]},${chunk?.[1]}`] ?? encoding, { fatal: true });
    try {
      return decoder.decode(chunk, { stream: !!chunk });
    } catch {
      throw new Error(`The file is not ${decoder.encoding.toUpperCase()} text. Choose its encoding.`);
    }
  }

  for await (const chunk of chunks) {
    const text = textOf(chunk);
    if (text.includes("\0")) throw new Error("The file holds NUL bytes. If it is UTF-16 text, choose that encoding.");
    yield text;
  }
  yield textOf();
}
