import type { CallExpression, Program } from "@babel/types";
import { nameIn, walk, type Syntax } from "./syntax";

/** A call of `Interface`. */
export interface InterfaceCall {
  readonly call: CallExpression;
  /** It stands outside all functions and blocks, so each name in it is one of the module's own. */
  readonly isTopLevel: boolean;
  /** The `const` of the module that it is the value of. */
  readonly constant: string | undefined;
}

/** The local names of `Interface`, and of the namespaces that have it. */
function importedNames({ body }: Program): Map<string, "function" | "namespace"> {
  const names = new Map<string, "function" | "namespace">();
  for (const statement of body) {
    if (statement.type !== "ImportDeclaration" || !/^reliant-type(\/schema)?$/.test(statement.source.value)) continue;
    for (const specifier of statement.specifiers) {
      if (specifier.type === "ImportNamespaceSpecifier") names.set(specifier.local.name, "namespace");
      else if (specifier.type === "ImportSpecifier" && nameIn(specifier.imported) === "Interface")
        names.set(specifier.local.name, "function");
    }
  }
  return names;
}

/** Whether an identifier surely declares no variable where it stands. */
function isPlainUse(node: Syntax, parent: Syntax): boolean {
  if (parent.type === "ObjectProperty") return parent.key === node && !parent.shorthand;
  return /^(Import\w*Specifier|(Optional)?(Member|Call)Expression|TSQualifiedName|TSTypeQuery)$/.test(parent.type);
}

const opensScope = ({ type }: Syntax): boolean => /Function|Class|Method|Block|^For|^Switch|^Catch/.test(type);

function constantOf(around: readonly Syntax[]): string | undefined {
  const [declaration, declarator] = around.slice(-2);
  const isConstant = declaration?.type === "VariableDeclaration" && declaration.kind === "const";
  return isConstant && declarator?.type === "VariableDeclarator" ? nameIn(declarator.id) : undefined;
}

/** The calls of `Interface` in a script. Where the script may declare that name again, only those at its top count. */
export function findCalls(program: Program): InterfaceCall[] {
  const names = importedNames(program);
  const mayBeShadowed = new Set<string>();
  const found: (InterfaceCall & { readonly name: string })[] = [];
  if (!names.size) return found;
  walk(program, (node, around) => {
    if (node.type === "Identifier" && names.has(node.name) && !isPlainUse(node, around[around.length - 1]!))
      mayBeShadowed.add(node.name);
    if (node.type !== "CallExpression") return;
    const { callee } = node;
    const isMember = callee.type === "MemberExpression" && !callee.computed && nameIn(callee.property) === "Interface";
    const name = nameIn(isMember ? callee.object : callee) ?? "";
    if (names.get(name) !== (isMember ? "namespace" : "function")) return;
    const isTopLevel = !around.some(opensScope);
    found.push({ call: node, name, isTopLevel, constant: isTopLevel ? constantOf(around) : undefined });
  });
  return found.filter(({ name, isTopLevel }) => isTopLevel || !mayBeShadowed.has(name));
}
