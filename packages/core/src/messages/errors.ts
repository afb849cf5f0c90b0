import { isContainer, type Key } from "../values/objects";
import { joinPath } from "../values/paths";
import type { Issue } from "./issues";

/** Errors carry their class's name under a global symbol, so that `instanceof` holds across copies of the package. */
const brand = Symbol.for("reliant.error");

function isInstance(type: object, base: object, name: string, value: unknown): boolean {
  if (type !== base) return Function.prototype[Symbol.hasInstance].call(type, value);
  return isContainer(value) && (value as { [brand]?: string })[brand] === name;
}

/**
 * What `parse` throws for bad data.
 * @example catch (error) { if (error instanceof ValidationError) show(error.issues); }
 */
export class ValidationError extends Error {
  override name = "ValidationError";
  /** The same list as `issues`. */
  declare readonly errors: Issue[];

  constructor(readonly issues: Issue[]) {
    super(issues.map(({ path, label = joinPath(path), message }) => (label && `${label}: `) + message).join("\n"));
    Object.defineProperties(this, { errors: { value: issues }, [brand]: { value: "ValidationError" } });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, ValidationError, "ValidationError", value);
  }
}

/** Where a definition is wrong. */
export interface SchemaErrorPlace {
  /** The field. */
  readonly path?: readonly Key[];
  /** Its type string, and the offsets of the mistake in it. */
  readonly source?: string;
  readonly start?: number;
  readonly end?: number;
  /** Texts that could stand from `start` to `end` instead. */
  readonly suggestions?: readonly string[];
}

/**
 * A mistake in a definition, or in how a schema is used. Bad data never causes one.
 * @example Interface({ name: "strng" }) // name: "strng" is not a type. Write string or =strng
 */
export class SchemaError extends Error implements SchemaErrorPlace {
  override name = "SchemaError";
  declare readonly path: readonly Key[];
  declare readonly source?: string;
  declare readonly start?: number;
  declare readonly end?: number;
  declare readonly suggestions: readonly string[];

  /** `reason` says what is wrong, without the place. */
  constructor(
    readonly reason: string,
    place: SchemaErrorPlace = {},
  ) {
    const { path = [], source, start = 0, end = start, suggestions = [] } = place;
    const from = Math.max(0, start - 40);
    const excerpt = source?.slice(from, start + 60).replace(/\s/g, " ");
    super(
      (path.length ? `${joinPath(path)}: ` : "") +
        reason +
        (suggestions.length ? `. Write ${suggestions.join(" or ")}` : "") +
        (excerpt ? `\n  ${excerpt}\n  ${" ".repeat(start - from)}${"^".repeat(Math.min(end - start, 60) || 1)}` : ""),
    );
    Object.assign(this, place, { path, suggestions });
    Object.defineProperty(this, brand, { value: "SchemaError" });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, SchemaError, "SchemaError", value);
  }
}

/** Refuses a key of `options` that is not `known`: a misspelt option would otherwise do nothing, unseen. */
export function refuseUnknown(options: object, known: readonly string[], what = "an option"): void {
  for (const name of Object.keys(options))
    if (!known.includes(name)) throw new SchemaError(`"${name}" is not ${what}: there are ${known.join(", ")}`);
}
