import { analyzeCode } from "../src/code/analyzeCode";

export const IMPORTS = 'import { Interface, Make, Mod, When } from "reliant-type";\n';

/** Takes the caret, `‸`, out of a text. */
export const withCaret = (marked) => ({ text: marked.replace("‸", ""), offset: marked.indexOf("‸") });

/** The features of an analysis, with the text of each span in place of its offsets. */
export function view(analysis, text, offset) {
  const at = ({ start, end }) => text.slice(start, end);
  const apply = (edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  return {
    analysis,
    coloured: () => analysis.highlights().map(at),
    kinds: () => analysis.highlights().map((highlight) => `${highlight.kind} ${at(highlight)}`),
    flagged: () => analysis.diagnostics().map((diagnostic) => `${diagnostic.severity} ${at(diagnostic)}`),
    messages: () => analysis.diagnostics().map(({ message }) => message),
    fixed: () => analysis.diagnostics().flatMap(({ fixes }) => fixes.map(apply)),
    offered: () => analysis.completions(offset).map(({ label }) => label),
    accept: (label) => apply(analysis.completions(offset).find((offer) => offer.label === label)),
    hover: () => analysis.hover(offset),
    /** The rest of the line at each place where the name under the caret is defined. */
    defined: () =>
      analysis.definitions(offset).map((target) => target.keyword ?? text.slice(target.start).split("\n")[0]),
  };
}

export function file(marked, languageId = "typescript", name = "file") {
  const { text, offset } = withCaret(marked);
  return view(analyzeCode(text, languageId, name), text, offset);
}

/** Code that has the package's exports in scope. */
export const code = (marked) => file(IMPORTS + marked);

/** The fields of one schema. */
export const fields = (marked) => code(`Interface({ ${marked} })`);
