import MagicString from "magic-string";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { modulesFolder, pathFrom, runtimeFile, specifierOf } from "./library";
import { nameIn, parseScript, walk, type Syntax } from "./syntax";

// Each function that a table of parts lists is given a stand-in, which all its callers get. The function itself is then
// used by its part alone, so a bundler drops it unless that part is called. No line of these files moves, and no name
// changes its length, so their own source maps stay true.

const tables = ["core/parts.js", "live/optionalParts.js"].map((name) => join(modulesFolder, name));
const standInFile = join(modulesFolder, "core/values/optionalFunction.js");

/** The files that make schemas at run time, or look into any schema. A bundle that has one has every part. */
const NEEDS_ALL = /^(core\/schema\/schema\.js|core\/language\/parseDefinition\.js|(tools|csv|devtools)\/)/;

/** A function in a table: the identifier there, its part, and where it is declared. */
interface Listing {
  readonly use: Syntax;
  readonly part: string;
  readonly file: string;
  readonly name: string;
}

const implementationOf = (name: string): string => `$${name.slice(1)}`;

function listingsIn(table: string, code: string): Listing[] {
  const imports = new Map<string, Pick<Listing, "file" | "name">>();
  const listings: Listing[] = [];
  walk(parseScript(code).program, (node, around) => {
    const parent = around[around.length - 1];
    if (node.type === "ImportSpecifier" && parent?.type === "ImportDeclaration")
      imports.set(node.local.name, { file: join(dirname(table), parent.source.value), name: nameIn(node.imported)! });
    if (node.type !== "Identifier" || parent?.type !== "ArrayExpression") return;
    const part = around.find((outer) => outer.type === "VariableDeclarator")!;
    listings.push({ use: node, part: nameIn(part.id)!, ...imports.get(node.name)! });
  });
  return listings;
}

let allListings: Listing[] | undefined;

function transformTable(code: string, table: string): string {
  const edited = new MagicString(code);
  listingsIn(table, code).forEach(({ use, file, name }, index) => {
    edited.prepend(`import { ${implementationOf(name)} as $${index} } from ${specifierOf(file, table)};`);
    edited.appendLeft(use.end!, `.implementation = $${index}`);
  });
  return edited.toString();
}

function withStandIns(code: string, file: string, listings: readonly Listing[]): string {
  const edited = new MagicString(code);
  const declared = parseScript(code).program.body.flatMap((statement): Syntax[] => {
    if (statement.type === "VariableDeclaration") return statement.declarations.map(({ id }) => id);
    return statement.type === "FunctionDeclaration" ? [statement.id!] : [];
  });
  for (const name of new Set(listings.map((listing) => listing.name))) {
    const id = declared.find((one) => nameIn(one) === name);
    if (!id) throw new Error(`A table of parts lists ${name}, which ${file} does not declare`);
    const { part } = listings.find((listing) => listing.name === name)!;
    edited.update(id.start!, id.end!, implementationOf(name));
    edited.prepend(`const ${name} = /* @__PURE__ */ $optional("${part}"); export { ${implementationOf(name)} };`);
  }
  return edited.prepend(`import { optionalFunction as $optional } from ${specifierOf(standInFile, file)};`).toString();
}

/** The new text of one of the package's own modules, if it gets one. */
export function transformLibrary(code: string, file: string): string | undefined {
  if (tables.includes(file)) return transformTable(code, file);
  if (NEEDS_ALL.test(pathFrom(modulesFolder, file)))
    return `import { allParts as $allParts } from ${specifierOf(runtimeFile, file)}; $allParts();${code}`;
  allListings ??= tables.flatMap((table) => listingsIn(table, readFileSync(table, "utf8")));
  const own = allListings.filter((listing) => listing.file === file);
  return own.length ? withStandIns(code, file, own) : undefined;
}
