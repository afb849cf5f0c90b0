// What the bundled types need before they are published.
import ts from "typescript";

const parse = (text) => ts.createSourceFile("types.d.ts", text, ts.ScriptTarget.Latest, true);

/** The bundler tells two types of one name apart as `Word` and `Word$1`. */
const baseOf = (name) => name.replace(/\$\d+$/, "");

/** The names that `infer` declares for the true branch of a conditional type. */
function inferredIn(node) {
  const names = ts.isInferTypeNode(node) ? [node.typeParameter.name.text] : [];
  if (!ts.isConditionalTypeNode(node)) node.forEachChild((child) => void names.push(...inferredIn(child)));
  return names;
}

/** The type variables that `node` brings into scope for one of its children. */
function variablesFor(node, child) {
  if (ts.isConditionalTypeNode(node)) return child === node.trueType ? inferredIn(node.extendsType) : [];
  if (ts.isMappedTypeNode(node)) return child === node.typeParameter ? [] : [node.typeParameter.name.text];
  return node.typeParameters?.map(({ name }) => name.text) ?? [];
}

/**
 * Points each use of a type variable at that variable again. The bundler overlooks some, such as an `infer Word` in a
 * template, and renames their uses along with a type of the same name. The result compiles, and means something else.
 */
export function restoreTypeVariables(text) {
  const edits = [];
  const visit = (node, scope) => {
    if (ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName)) {
      const used = node.typeName;
      const variable = scope.findLast((name) => baseOf(name) === baseOf(used.text));
      if (variable && variable !== used.text) edits.push({ start: used.getStart(), end: used.end, variable });
    }
    node.forEachChild((child) => void visit(child, [...scope, ...variablesFor(node, child)]));
  };
  visit(parse(text), []);
  return edits.reduceRight(
    (mended, { start, end, variable }) => mended.slice(0, start) + variable + mended.slice(end),
    text,
  );
}

/**
 * Exports each type of a shared file, so that the declarations of a user's code can name it. The compiler cannot spell
 * out an interface instead, and runs out of memory over a recursive alias.
 */
export function exportAllTypes(text) {
  const { statements } = parse(text);
  const exported = statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause?.elements ?? [])
    .flatMap(({ propertyName, name }) => [name.text, propertyName?.text]);
  const names = statements
    .filter((statement) =>
      [ts.isInterfaceDeclaration, ts.isClassDeclaration, ts.isTypeAliasDeclaration].some((is) => is(statement)),
    )
    .map(({ name }) => name.text)
    .filter((name) => !exported.includes(name));
  return names.length ? `${text}\nexport type { ${[...new Set(names)].join(", ")} };\n` : text;
}

/**
 * Gives each generic method of a schema a second overload, which no call can match. A schema from another installed
 * copy is compared member by member. With one signature, the compiler follows the type parameters of `narrow` or
 * `transform` from schema to schema until its stack overflows; with several, it leaves them out.
 */
export function overloadSchemaMethods(text) {
  const schema = parse(text).statements.find(({ name }) => name?.text === "InterfaceSchema");
  const generic = schema?.members.filter((member) => ts.isMethodSignature(member) && member.typeParameters) ?? [];
  return generic.reduceRight((mended, method) => {
    const isLone = schema.members.filter(({ name }) => name.text === method.name.text).length === 1;
    const { end } = method.parameters.at(-1);
    const overload = `${text.slice(method.getStart(), end)}, ...unused: [never]${text.slice(end, method.end)}`;
    return isLone ? `${mended.slice(0, method.end)}\n  ${overload}${mended.slice(method.end)}` : mended;
  }, text);
}
