// Finds the property names that only our own code can see. A name is shortened everywhere or nowhere, so one doubtful
// use is enough to keep it.
import { join } from "node:path";
import ts from "typescript";
import { publishedDeclarations } from "./declarations.js";

/** What these files declare passes between copies of the package, which may be of different versions. */
const SHARED_BETWEEN_COPIES = /\/(tree\/nodes|schema\/engine|stream\/flow)\.ts$/;
/** Text in these files becomes code. */
const WRITES_CODE = /\/generate\//;
/** The declarations of the language, the DOM, React and Vue. */
const PLATFORMS = /\/node_modules\/(typescript\/lib|@types\/react|@vue\/(reactivity|runtime-\w+))\//;
const LISTS_KEYS = /^(JSON\.stringify|Object\.(keys|entries|getOwnPropertyNames)|Reflect\.ownKeys|structuredClone)$/;

function nodesOf(file) {
  const nodes = [file];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

const isMember = (node) =>
  ts.isClassElement(node) ||
  ts.isTypeElement(node) ||
  (!!node.parent && ts.isParameterPropertyDeclaration(node, node.parent));
const isText = (node) => ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node);
const partsOf = (type) => (type?.isUnion() ? type.types : type ? [type] : []);

/** The members that a file declares, and its texts, from which a mapped type may make more. */
const namesDeclaredIn = (file) =>
  nodesOf(file).flatMap((node) => (isMember(node) ? (node.name?.text ?? []) : isText(node) ? node.text : []));

/** The type that an object literal is written for. */
function purposeOf(literal, checker) {
  const call = literal.parent;
  const isAssigned = ts.isCallExpression(call) && call.expression.getText() === "Object.assign";
  return isAssigned && call.arguments[0] !== literal
    ? checker.getTypeAtLocation(call.arguments[0])
    : checker.getContextualType(literal);
}

/** Each property that a node reads or writes by name, and the type of the object that has it. */
function usesIn(node, checker) {
  if (ts.isPropertyAccessExpression(node)) return [[node.name.text, checker.getTypeAtLocation(node.expression)]];
  if (ts.isObjectBindingPattern(node)) {
    const named = node.elements.filter(({ dotDotDotToken }) => !dotDotDotToken);
    return named.map(({ propertyName, name }) => [(propertyName ?? name).text, checker.getTypeAtLocation(node)]);
  }
  if (!ts.isObjectLiteralExpression(node)) return [];
  return node.properties.flatMap(({ name }) => (name?.text ? [[name.text, purposeOf(node, checker)]] : []));
}

/** Whether a class or a type of ours is all that declares `name` in `type`. A table's keys have no such declaration. */
function isOurMember(name, type, checker) {
  const symbols = partsOf(type).flatMap((part) => checker.getApparentType(part).getProperty(name) ?? []);
  const isOurs = (declaration) => isMember(declaration) && !declaration.getSourceFile().isDeclarationFile;
  return symbols.length > 0 && symbols.every(({ declarations }) => declarations?.every(isOurs));
}

/** The names that a node may use as strings, which no renaming reaches. */
function namesAsStringsIn(node, checker) {
  const partsAt = (expression) => partsOf(checker.getTypeAtLocation(expression));
  const keysOf = (object) => partsAt(object).flatMap((part) => part.getProperties().map(({ name }) => name));
  if (isText(node)) return WRITES_CODE.test(node.getSourceFile().fileName) ? node.text.split(/\W+/) : [node.text];
  if (ts.isElementAccessExpression(node)) return partsAt(node.argumentExpression).flatMap(({ value }) => value ?? []);
  if (ts.isForInStatement(node)) return keysOf(node.expression);
  if (ts.isCallExpression(node) && LISTS_KEYS.test(node.expression.getText())) return keysOf(node.arguments[0]);
  return [];
}

/** Whether a type is a function, an instance of a class, or a list of them. */
function isBehaviour(type, checker) {
  return partsOf(type).some((part) =>
    checker.isArrayType(part)
      ? isBehaviour(checker.getTypeArguments(part)[0], checker)
      : part.getCallSignatures().length > 0 || !!(part.symbol?.flags & ts.SymbolFlags.Class),
  );
}

/** The members of a type that is plain data. It could be saved by one version and be opened by the next. */
function storableNamesIn(node, checker) {
  if (!ts.isInterfaceDeclaration(node) && !ts.isTypeLiteralNode(node)) return [];
  const members = checker.getTypeAtLocation(node).getProperties();
  const isData = !members.some((member) => isBehaviour(checker.getTypeOfSymbol(member), checker));
  return isData ? members.map(({ name }) => name) : [];
}

/** The names of the properties that a node brings into being. What we only ever read belongs to somebody else. */
function namesCreatedBy(node) {
  const creates =
    (isMember(node) && !ts.isTypeElement(node)) || (node.parent && ts.isObjectLiteralExpression(node.parent));
  return creates && node.name && ts.isIdentifier(node.name) ? [node.name.text] : [];
}

/**
 * The private `names` of a program, the most used first, and those that are `taken`, which no short name may be.
 * @param reserved Names that are known outside the program.
 */
export function privateNamesOf(program, reserved) {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles();
  const declared = files.filter(({ fileName }) => PLATFORMS.test(fileName) || SHARED_BETWEEN_COPIES.test(fileName));
  const taken = new Set([...reserved, ...declared.flatMap(namesDeclaredIn)]);
  const created = new Set();
  const useCounts = new Map();
  for (const node of files.filter((file) => !file.isDeclarationFile).flatMap(nodesOf)) {
    for (const name of namesCreatedBy(node)) created.add(name);
    for (const name of [...namesAsStringsIn(node, checker), ...storableNamesIn(node, checker)]) taken.add(name);
    for (const [name, type] of usesIn(node, checker)) {
      useCounts.set(name, (useCounts.get(name) ?? 0) + 1);
      if (!isOurMember(name, type, checker)) taken.add(name);
    }
  }
  // A member that we never use is there for somebody else to call.
  const names = [...created].filter((name) => useCounts.has(name) && !taken.has(name) && /^[a-z]\w\w+$/i.test(name));
  names.sort().sort((a, b) => useCounts.get(b) - useCounts.get(a));
  return { names, taken: new Set([...taken, ...created, ...useCounts.keys()]) };
}

/** The private names of the package. Its types must be built first: every name in them counts as public. */
export function findPrivateNames(root, entries) {
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const program = ts.createProgram(entries, ts.parseJsonConfigFileContent(config, ts.sys, root).options);
  const published = publishedDeclarations(root, ".d.cts").map(({ path, text }) =>
    ts.createSourceFile(path, text, ts.ScriptTarget.Latest),
  );
  return privateNamesOf(program, published.flatMap(namesDeclaredIn));
}
