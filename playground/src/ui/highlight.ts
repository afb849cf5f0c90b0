import { classHighlighter, highlightTree } from "@lezer/highlight";
import { configureNesting, parser as htmlParser } from "@lezer/html";
import { parser as scriptParser } from "@lezer/javascript";
import { analyzeDefinition } from "@reliant/editor";

const script = scriptParser.configure({ dialect: "ts jsx" });

const parsers = {
  script,
  data: scriptParser.configure({ top: "SingleExpression" }),
  markup: htmlParser.configure({ dialect: "selfClosing", wrap: configureNesting([{ tag: "script", parser: script }]) }),
};

export type Syntax = keyof typeof parsers;

/** A run of source text that has one colour. */
export interface Piece {
  text: string;
  className: string | undefined;
}

/** Cuts source into coloured pieces. Inside `Interface({…})`, the language service colours the type strings. */
export function highlight(source: string, syntax: Syntax): Piece[] {
  const tree = parsers[syntax].parse(source);
  const classes = new Array<string | undefined>(source.length);
  highlightTree(tree, classHighlighter, (from, to, className) => classes.fill(className, from, to));
  tree.iterate({
    enter({ name, from, to }) {
      if (name !== "ObjectExpression" || !source.endsWith("Interface(", from)) return;
      for (const { start, end, kind } of analyzeDefinition(source.slice(from, to)).highlights())
        classes.fill(`type-${kind}`, from + start, from + end);
    },
  });

  const pieces: Piece[] = [];
  for (let start = 0, end = 1; start < source.length; end++) {
    if (end < source.length && classes[end] === classes[start]) continue;
    pieces.push({ text: source.slice(start, end), className: classes[start] });
    start = end;
  }
  return pieces;
}
