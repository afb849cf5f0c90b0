import ts from "typescript";
import { once } from "./once";
import type { Script } from "./scripts";

export const PACKAGE = "reliant-type";

/** Other names of the same exports. */
const aliases = new Map([["Quick.when", "When.field"]]);

/** The text of a key, of a member's name or of a string, if the code spells it out. */
export function nameOf(node: ts.Node | undefined): string | undefined {
  if (node && ts.isComputedPropertyName(node)) return constantOf(node.expression);
  return node && ts.isIdentifier(node) ? node.text : constantOf(node);
}

const constantOf = (node: ts.Node | undefined): string | undefined =>
  node && (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) ? node.text : undefined;

/** The two sides of `a.b` or `a["b"]`. */
export function memberOf(node: ts.Node): { owner: ts.Expression; name?: string } | undefined {
  if (ts.isPropertyAccessExpression(node)) return { owner: node.expression, name: node.name.text };
  if (ts.isElementAccessExpression(node)) return { owner: node.expression, name: constantOf(node.argumentExpression) };
}

/** What a property of an object literal is set to. */
export function initializerOf(property: ts.Node): ts.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  return ts.isPropertyAssignment(property) ? property.initializer : undefined;
}

function unwrap(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAwaitExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}

function join(owner: string | undefined, name: string | undefined): string | undefined {
  if (owner === undefined || name === undefined) return undefined;
  const path = owner && owner !== "Extensions" ? `${owner}.${name}` : name;
  return aliases.get(path) ?? path;
}

/** One parsed file, and what its names stand for. No other file is read. */
export class Bindings {
  readonly file: ts.SourceFile;
  private readonly checker: ts.TypeChecker;
  private readonly values = new Map<ts.Node, ts.Expression>();
  private readonly exports = new Map<ts.Node, string | undefined>();
  private readonly declarations = new Map<ts.Node, ts.Declaration | undefined>();

  constructor({ text, ending }: Script) {
    const name = `/document.${ending}`;
    const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    this.file = ts.createSourceFile(name, text, options);
    const host: ts.CompilerHost = {
      getSourceFile: (asked) => (asked === name ? this.file : undefined),
      fileExists: (asked) => asked === name,
      readFile: () => undefined,
      writeFile: () => undefined,
      getDefaultLibFileName: () => "",
      getCurrentDirectory: () => "/",
      getCanonicalFileName: (asked) => asked,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
    };
    const settings = { noLib: true, noResolve: true, allowJs: true, types: [] };
    this.checker = ts.createProgram([name], settings, host).getTypeChecker();
  }

  /** The expression that `node` stands for: without casts, and through constants and their properties. */
  valueOf(node: ts.Expression): ts.Expression {
    const bare = unwrap(node);
    if (!ts.isIdentifier(bare) && !memberOf(bare)) return bare;
    return once(this.values, bare, bare, () => {
      const source = this.sourceOf(bare);
      return source ? this.valueOf(source) : bare;
    });
  }

  /** What the object literal `node` sets `name` to. */
  propertyOf(node: ts.Expression, name: string | undefined): ts.Expression | undefined {
    const object = this.valueOf(node);
    if (name === undefined || !ts.isObjectLiteralExpression(object)) return undefined;
    const property = object.properties.find((candidate) => nameOf(candidate.name) === name);
    return property && initializerOf(property);
  }

  /** The export of the package that `node` is, such as `Make.field`; `""` for the package itself. */
  exportOf(node: ts.Expression): string | undefined {
    const value = this.valueOf(node);
    return once(this.exports, value, undefined, () => {
      const member = memberOf(value);
      return member ? join(this.exportOf(member.owner), member.name) : this.importOf(value);
    });
  }

  private sourceOf(node: ts.Expression): ts.Expression | undefined {
    const member = memberOf(node);
    if (member) return this.propertyOf(member.owner, member.name);
    const declaration = this.declarationOf(node);
    if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
    // A variable may be set again, but nobody does that to what `require` gave.
    const isConstant = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
    return isConstant || this.exportOf(declaration.initializer) !== undefined ? declaration.initializer : undefined;
  }

  private declarationOf(node: ts.Expression): ts.Declaration | undefined {
    if (!ts.isIdentifier(node)) return undefined;
    return once(this.declarations, node, undefined, () => {
      const symbol = this.checker.resolveName(node.text, node, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false);
      // `type User = …` often stands beside `const User`.
      return symbol?.declarations?.find((one) => !ts.isTypeAliasDeclaration(one) && !ts.isInterfaceDeclaration(one));
    });
  }

  private importOf(node: ts.Expression): string | undefined {
    if (!ts.isCallExpression(node)) return this.boundBy(this.declarationOf(node));
    const loads = node.expression.kind === ts.SyntaxKind.ImportKeyword || nameOf(node.expression) === "require";
    return loads && constantOf(node.arguments[0]) === PACKAGE ? "" : undefined;
  }

  private boundBy(node: ts.Node | undefined): string | undefined {
    if (!node) return undefined;
    if (ts.isImportSpecifier(node) || ts.isBindingElement(node))
      return join(this.boundBy(node.parent.parent), nameOf(node.propertyName ?? node.name));
    if (ts.isVariableDeclaration(node)) return node.initializer && this.exportOf(node.initializer);
    if (ts.isNamespaceImport(node)) return this.boundBy(node.parent);
    const isRequired = ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference);
    const source = isRequired
      ? node.moduleReference.expression
      : ts.isImportClause(node) && node.parent.moduleSpecifier;
    return source && constantOf(source) === PACKAGE ? "" : undefined;
  }
}
