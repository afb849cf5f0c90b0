import { SchemaError } from "@reliant/core";
import { parseDefinition } from "@reliant/core/language";
import { keywordOf, choicesOf, type FunctionNode, type Node, type RecordNode } from "@reliant/core/tree";
import { isObject, unicodePattern } from "@reliant/core/values";
import { checkText } from "./options";
import { ENDLESS_LAZY, holdsKind, MAX_LAZY_TARGETS, type SchemaSource } from "./roots";

/** The options of `Docs.typescript` and `TypeScriptGenerator`. */
export interface TypeScriptOptions {
  /** The name of the type: `"Schema"`. */
  readonly exportName?: string;
  /** A namespace to put it in. */
  readonly namespace?: string;
}

const identifier = /* @__PURE__ */ unicodePattern("^[\\p{ID_Start}$_][\\p{ID_Continue}$]*$");

const reserved =
  /^(?:any|arguments|as|await|bigint|boolean|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|globalThis|if|implements|import|in|infer|instanceof|interface|keyof|let|never|new|null|number|object|package|private|protected|public|readonly|return|static|string|super|switch|symbol|this|throw|true|try|typeof|undefined|unique|unknown|var|void|while|with|yield)$/;

const isName = (name: string): boolean => identifier().test(name) && !reserved.test(name);

const quote = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);

const keyOf = (key: string): string => (/^[a-z_$][\w$]*$/i.test(key) ? key : quote(key));

const indent = (text: string): string => text.replace(/^(?=.)/gm, "  ");

const block = (members: string[]): string => `{\n${indent(members.join("\n"))}\n}`;

function commentOf({ label, hint }: Node): string {
  const text = [label, hint].filter(Boolean).join(": ").replace(/\s+/g, " ");
  return text && `/** ${text.replace(/\*\//g, "*\\/").replace(/(^| )@/g, "$1\\@")} */\n`;
}

/** Whether the output may lack this field. The result of foreign code is `unknown`, which needs no `?`. */
function mayBeUndefined(node: Node, seen: Node[] = []): boolean {
  const below = (inner: Node): boolean => !seen.includes(inner) && mayBeUndefined(inner, [...seen, inner]);
  if (node.default !== undefined) return false;
  if (node.optional) return true;
  if (node.kind === "when") return !node.whenFalse || below(node.whenTrue) || below(node.whenFalse);
  return node.kind === "lazy" && below(node.resolve());
}

/** Writes the output types of one schema. A type is kept as the members of its union, until it is put in place. */
class TypeWriter {
  /** The root, and then the schemas that `Make.lazy` leads to. */
  private readonly named: Node[];

  constructor(
    root: Node,
    private readonly name: string,
  ) {
    this.named = [root];
  }

  write(): string {
    const declarations: string[] = [];
    // The list grows as it is walked.
    for (const node of this.named) {
      const name = this.nameOf(node);
      const type = this.withMissing(node).join(" | ");
      const isInterface = node.kind === "object" && node.fields.size && !node.nullable && !mayBeUndefined(node);
      declarations.push(
        commentOf(node) + (isInterface ? `export interface ${name} ${type}` : `export type ${name} = ${type};`),
      );
    }
    return declarations.join("\n\n");
  }

  private nameOf(node: Node): string {
    if (!this.named.includes(node) && this.named.push(node) > MAX_LAZY_TARGETS) throw new SchemaError(ENDLESS_LAZY);
    const index = this.named.indexOf(node);
    return index ? `${this.name}Part${index}` : this.name;
  }

  /** A built-in type, which the user's name for the schema may hide. */
  private builtIn(name: string): string {
    return name === this.name ? `globalThis.${name}` : name;
  }

  private withMissing(node: Node): string[] {
    return [...this.membersOf(node), ...(mayBeUndefined(node) ? ["undefined"] : [])];
  }

  private membersOf(node: Node): string[] {
    return [...new Set([...this.shapesOf(node), ...(node.nullable ? ["null"] : [])])];
  }

  private shapesOf(node: Node): string[] {
    switch (node.kind) {
      case "keyword": {
        const { type } = keywordOf(node)!;
        if (type === "date" || type === "file") return [this.builtIn(type === "date" ? "Date" : "File")];
        return [type === "object" ? `${this.builtIn("Record")}<string, unknown>` : type === "json" ? "unknown" : type];
      }
      case "constant":
        return [this.literalOf(node.value)];
      case "union":
        return node.members.flatMap((member) => this.membersOf(member));
      case "when":
        return [node.whenTrue, node.whenFalse].flatMap((branch) => (branch ? this.membersOf(branch) : []));
      case "array": {
        const members = this.withMissing(node.item);
        return [members.length > 1 ? `(${members.join(" | ")})[]` : `${members[0]}[]`];
      }
      case "tuple":
        return [`[${node.items.map((item) => this.withMissing(item).join(" | ")).join(", ")}]`];
      case "record":
        return [this.recordOf(node)];
      case "object": {
        const fields = Array.from(node.fields, ([key, field]) => {
          const name = keyOf(key) + (mayBeUndefined(field) ? "?" : "");
          return `${commentOf(field)}${name}: ${this.membersOf(field).join(" | ")};`;
        });
        return [fields.length ? block(fields) : `${this.builtIn("Record")}<string, unknown>`];
      }
      case "function":
        return [`(${this.signatureOf(node)})`];
      case "lazy": {
        const target = node.resolve();
        const name = this.nameOf(target);
        return [mayBeUndefined(target) ? `${this.builtIn("Exclude")}<${name}, undefined>` : name];
      }
      default:
        return ["unknown"];
    }
  }

  private literalOf(value: unknown): string {
    if (Array.isArray(value)) return `[${value.map((item) => this.literalOf(item)).join(", ")}]`;
    if (!isObject(value)) return typeof value === "string" ? quote(value) : `${value}`;
    const members = Object.entries(value).map(([key, inner]) => `${keyOf(key)}: ${this.literalOf(inner)}`);
    return members.length ? `{ ${members.join("; ")} }` : `${this.builtIn("Record")}<string, never>`;
  }

  private recordOf({ key, item }: RecordNode): string {
    const keys = this.membersOf(key);
    const value = this.membersOf(item).join(" | ");
    if (choicesOf(key)) return `{ [key in ${keys.join(" | ")}]?: ${value} }`;
    const keyType = keys.includes("string") ? "string" : keys.join(" | ");
    // An alias may refer to itself inside an object type, but not in the argument of another alias.
    return keyType === "string" && holdsKind(item, "lazy")
      ? `{ [key: string]: ${value} }`
      : `${this.builtIn("Record")}<${keyType}, ${value}>`;
  }

  private signatureOf({ parameters, result, promised }: FunctionNode): string {
    const names = parameters.map(({ name }) => name);
    const keepsNames = names.every(isName) && new Set(names).size === names.length;
    const list = parameters.map(({ name, node, rest }, index) => {
      const head = (rest ? "..." : "") + (keepsNames ? name : `argument${index + 1}`) + (node.optional ? "?" : "");
      return `${head}: ${this.membersOf(node).join(" | ")}`;
    });
    const type = result ? this.withMissing(result).join(" | ") : "void";
    return `(${list.join(", ")}) => ${promised ? `${this.builtIn("Promise")}<${type}>` : type}`;
  }
}

/**
 * The source of a TypeScript type that equals the schema's `InferType`.
 * @example Docs.typescript(User, { exportName: "User" })
 */
export function typescript(schema: SchemaSource, { exportName = "Schema", namespace }: TypeScriptOptions = {}): string {
  checkName("exportName", exportName, [exportName]);
  if (namespace !== undefined) checkName("namespace", namespace, `${namespace}`.split("."));
  const types = new TypeWriter(parseDefinition(schema), exportName).write();
  return `${namespace ? `export namespace ${namespace} ${block([types])}` : types}\n`;
}

function checkName(option: string, value: string, parts: string[]): void {
  checkText(option, value);
  if (!parts.every(isName))
    throw new TypeError(`The option "${option}" must be a name that TypeScript allows, not ${JSON.stringify(value)}`);
}

/**
 * `Docs.typescript` as a class.
 * @example new TypeScriptGenerator(User, { exportName: "User" }).generate()
 */
export class TypeScriptGenerator {
  constructor(
    private readonly schema: SchemaSource,
    private readonly options?: TypeScriptOptions,
  ) {}

  /** The source text. */
  generate(): string {
    return typescript(this.schema, this.options);
  }
}
