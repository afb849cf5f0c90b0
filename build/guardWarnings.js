import ts from "typescript";

// A page without a bundler has no `process`, and must warn. `typeof process` cannot tell it from a production bundle,
// which has none either, but the ReferenceError can. Where NODE_ENV is "production" the `try` block is left empty,
// and minifiers then drop the `catch` block, with all that only it uses.
const OPENING = ' try { if (process.env.NODE_ENV !== "production") throw "development"; } catch {';
const CLOSING = "} ";

const isExported = (statement) =>
  ts.isExportDeclaration(statement) || statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);

/** Makes each exported function of a compiled file do nothing in production. No line moves, so source maps stay true. */
export function guardWarnings(code, file) {
  const { statements } = ts.createSourceFile(file, code, ts.ScriptTarget.Latest);
  return statements.filter(isExported).reduceRight((text, statement) => {
    if (!ts.isFunctionDeclaration(statement)) {
      throw new Error(`${file} may only export function declarations, which a production bundle can leave out`);
    }
    const [start, end] = [statement.body.statements.pos, statement.body.end - 1];
    return text.slice(0, start) + OPENING + text.slice(start, end) + CLOSING + text.slice(end);
  }, code);
}
