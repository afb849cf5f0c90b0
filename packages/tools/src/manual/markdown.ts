import { columnsOf, printExample, type Content } from "./content";

const oneLine = (text: string): string => text.replace(/[\n\r\u2028\u2029]+/g, " ");

/** Escapes all that Markdown could read as markup, also at the start of a line and in a bare address. */
const plain = (text: string): string =>
  oneLine(text)
    .trim()
    .replace(/[\\`*_[\]<>|&#~$@]|^[-+=]|(?<=^\d+)[.)]|:(?=\S)|(?<=www)\./gi, "\\$&");

/** More backticks than `text` holds in a row. */
const fenceFor = (text: string, least: number): string =>
  "`".repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), least));

function codeCell(text: string): string {
  // Parsers differ over a backslash before a bar inside code, but not outside it.
  if (text.includes("\\|") || !text.trim()) return plain(text);
  const fence = fenceFor(text, 1);
  const space = /^[` ]|[` ]$/.test(oneLine(text)) ? " " : "";
  return fence + space + oneLine(text).replace(/\|/g, "\\|") + space + fence;
}

/** The documentation as GitHub Flavored Markdown. */
export function markdownOf({ title, description, fields, examples }: Content): string {
  const columns = columnsOf(fields);
  const table = [
    columns.map(([, heading]) => heading),
    columns.map(() => "---"),
    ...fields.map((field) => columns.map(([key, , isCode]) => (isCode ? codeCell : plain)(field[key]))),
  ];
  const blocks = [
    `# ${plain(title)}`,
    description && plain(description),
    "## Fields",
    table.map((cells) => `| ${cells.join(" | ")} |`).join("\n"),
    examples.length && "## Examples",
    ...examples.map(printExample).map((json) => `${fenceFor(json, 3)}json\n${json}\n${fenceFor(json, 3)}`),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
