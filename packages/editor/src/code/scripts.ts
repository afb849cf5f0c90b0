import { parser } from "@lezer/html";

/** The part of a document that is code, at its own offsets, and the file ending that says how to parse it. */
export interface Script {
  readonly text: string;
  readonly ending: "ts" | "tsx" | "jsx";
}

const languages = new Map(
  Object.entries({
    typescript: "ts",
    typescriptreact: "tsx",
    javascript: "js",
    javascriptreact: "jsx",
    vue: "vue",
    svelte: "svelte",
  }),
);

/** The `<script>` blocks of a Vue or Svelte file as one script, as each sees the other's imports. */
function componentScript(document: string): Script {
  let text = "";
  let ending: Script["ending"] = "jsx";
  const blocks = parser.configure({ dialect: "selfClosing" }).parse(document).topNode.getChildren("Element");
  for (const block of blocks) {
    const code = block.getChild("ScriptText");
    if (!code) continue;
    const lang = /\slang\s*=\s*["']?(tsx?)\b/.exec(document.slice(block.from, code.from))?.[1];
    if (lang) ending = lang as Script["ending"];
    // The line break ends a comment that the block before may end in.
    text = `${text}\n`.padEnd(code.from) + document.slice(code.from, code.to);
  }
  return { text, ending };
}

/** The code in a document, if its language has any. Editors differ in their language ids, so the name is a fallback. */
export function scriptOf(text: string, languageId: string, name: string): Script | undefined {
  const language = languages.get(languageId) ?? /\.[cm]?([jt]sx?|vue|svelte)$/.exec(name)?.[1];
  if (language === "vue" || language === "svelte") return componentScript(text);
  if (!language) return undefined;
  return { text, ending: language === "tsx" || name.endsWith(".tsx") ? "tsx" : language === "ts" ? "ts" : "jsx" };
}
