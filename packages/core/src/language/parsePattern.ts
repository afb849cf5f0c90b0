import type { Scanner } from "./scanner";

/** A copy of `pattern` that keeps no position between calls. */
export const stateless = (pattern: RegExp): RegExp => new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ""));

/**
 * Reads `/pattern/flags`, up to the first slash outside groups and classes that `closing` follows.
 * Other slashes need no backslash, which a JavaScript string would swallow.
 */
export function parsePattern(scanner: Scanner, closing: RegExp): RegExp {
  const { source, position: start } = scanner;
  let groups = 0;
  let inClass = false;
  for (let index = start + 1; index < source.length; index++) {
    const character = source[index];
    if (character === "\\") index++;
    else if (inClass) inClass = character !== "]";
    else if (character === "[") inClass = true;
    else if (character === "(") groups++;
    else if (character === ")") groups--;
    else if (character === "/" && groups < 1) {
      closing.lastIndex = index + 1;
      const flags = closing.exec(source)?.[0];
      if (flags === undefined) continue;
      scanner.start = start;
      scanner.position = index + 1 + flags.length;
      scanner.mark("pattern");
      try {
        return stateless(new RegExp(source.slice(start + 1, index), flags));
      } catch (error) {
        scanner.fail((error as Error).message);
      }
    }
  }
  return scanner.fail(
    'This pattern never ends: close its groups and classes, then end it with "/"',
    start,
    source.length,
  );
}
