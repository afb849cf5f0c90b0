import type { Key } from "../values/objects";
import type { Scanner } from "./scanner";

/** Reads one step of a path, a `name` or a key in brackets, and adds it to `path`. */
export function parseStep(scanner: Scanner, path: Key[], name: RegExp): void {
  const inBrackets = scanner.take("[");
  path.push(
    inBrackets
      ? (scanner.quoted() ?? +(scanner.take(/\d+/y) ?? scanner.missing("an index or a quoted key")))
      : (scanner.take(name) ?? scanner.missing("a field name")),
  );
  scanner.mark("path", scanner.start, scanner.position, [...path]);
  if (inBrackets) scanner.expect("]");
}

/** Whether the path goes on. A dot is read, and a bracket left for the next step. */
export const hasNextStep = (scanner: Scanner): boolean => !!scanner.take(".") || scanner.peek() === "[";

/** A name may hold a dash, but not one that starts an offset, as in `@end-1d`. */
const referredName = /(?:(?!-\s*\d+[dwmy]\s*[,)])[^\s.[\]()=!<>~&|*?:,"'+])+/y;

/** Reads the path after an `@`. */
export function parseReference(scanner: Scanner): Key[] {
  const path: Key[] = [];
  do parseStep(scanner, path, referredName);
  while (hasNextStep(scanner));
  return path;
}
