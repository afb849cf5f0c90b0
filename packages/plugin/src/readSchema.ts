import { Interface, SchemaError, type InterfaceSchema } from "@reliant/core";
import { parseType } from "@reliant/core/language";
import { isData, type Key } from "@reliant/core/values";
import type { InterfaceCall } from "./findCalls";
import { offsetInString, pieceAt, valueOf } from "./literals";
import { positionOf, withoutTypes, type Syntax } from "./syntax";

/** A file that is being transformed. */
export interface SourceFile {
  readonly path: string;
  readonly code: string;
}

/** What a call of `Interface` came to at build time. */
export type Reading =
  | { readonly schema: InterfaceSchema; /** Its options are known only at run time. */ readonly lateOptions?: Syntax }
  | { readonly schema?: undefined; /** The first piece that is no literal. */ readonly unknown: Syntax };

const makeSchema = Interface as (definition: unknown, options?: unknown) => InterfaceSchema;

/** Runs `define`, and says where in the file a mistake is that it finds in `piece`. */
function locating<Result>({ path, code }: SourceFile, piece: Syntax, define: () => Result): Result {
  try {
    return define();
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    const field = pieceAt(piece, error.path);
    const isInString = error.source !== undefined && /^(String|Template)Literal$/.test(field.type);
    const { line, column } = positionOf(
      code,
      isInString ? offsetInString(code, field, error.start ?? 0) : field.start!,
    );
    // Rollup and Vite read `loc`, whose columns count from 0.
    throw Object.assign(new Error(`${path}:${line}:${column}: ${error.message}`), {
      name: "SchemaError",
      loc: { file: path, line, column: column - 1 },
    });
  }
}

/** Of a definition that is not all literal, each type string can still be parsed by itself. */
function parseStrings(definition: unknown, path: Key[]): void {
  if (isData(definition)) {
    for (const [key, inner] of Object.entries(definition))
      parseStrings(inner, [...path, Array.isArray(definition) ? "*" : key.replace(/\?$/, "")]);
  } else if (typeof definition === "string") {
    try {
      parseType(definition);
    } catch (error) {
      throw error instanceof SchemaError ? new SchemaError(error.reason, { ...error, path }) : error;
    }
  }
}

/** Makes the schema of a call, as the application would. `known` has the literal schemas of the module's constants. */
export function readSchema(
  file: SourceFile,
  { call, isTopLevel }: InterfaceCall,
  known: ReadonlyMap<string, InterfaceSchema>,
): Reading {
  const [first, second] = call.arguments;
  if (!first || call.arguments.length > 2) return { unknown: call };
  let unknown: Syntax | undefined;
  const definition = valueOf(first, (piece) => {
    const schema = isTopLevel && piece.type === "Identifier" ? known.get(piece.name) : undefined;
    if (!schema) unknown ??= piece;
    return schema;
  });
  if (unknown) {
    // The texts inside another library's schema are no type strings.
    const isForeign = file.code.slice(first.start!, first.end!).includes("~standard");
    if (!isForeign) locating(file, first, () => parseStrings(definition, []));
    return { unknown };
  }

  const schema = locating(file, first, () => makeSchema(definition));
  if (!second) return { schema };
  if (withoutTypes(second).type === "SpreadElement") return { unknown: second };
  const options = valueOf(second, (piece) => void (unknown ??= piece));
  if (unknown) return { schema, lateOptions: second };
  const namesField = (options as { context?: unknown }).context && Object.keys(options as object).length === 1;
  return { schema: locating(file, namesField ? first : second, () => makeSchema(definition, options)) };
}
