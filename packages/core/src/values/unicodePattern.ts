/**
 * A pattern with `\p{…}` in it, made when it is first asked for. For a literal the engine builds those classes as it
 * loads the file, even inside a function that never runs, and that delays every start by milliseconds.
 */
export function unicodePattern(source: string, flags = ""): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, `${flags}u`));
}
