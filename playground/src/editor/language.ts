import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { delimitedIndent, indentNodeProp, LRLanguage, syntaxHighlighting } from "@codemirror/language";
import { linter, type Diagnostic } from "@codemirror/lint";
import { StateField, type Extension } from "@codemirror/state";
import { Decoration, EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { parser } from "@lezer/javascript";
import { analyzeDefinition, type Completion as Offer } from "@reliant/editor";

/** JavaScript's grammar colours and indents the object literal. The language service knows what is in its strings. */
const objectLiteral = LRLanguage.define({
  parser: parser.configure({
    top: "SingleExpression",
    props: [
      indentNodeProp.add({
        ObjectExpression: delimitedIndent({ closing: "}" }),
        ArrayExpression: delimitedIndent({ closing: "]" }),
      }),
    ],
  }),
  languageData: { commentTokens: { line: "//" }, indentOnInput: /^\s*[}\]]$/ },
});

const analysis = StateField.define({
  create: (state) => analyzeDefinition(state.doc.toString()),
  update: (before, { docChanged, newDoc }) => (docChanged ? analyzeDefinition(newDoc.toString()) : before),
});

const highlights = EditorView.decorations.from(analysis, (current) =>
  Decoration.set(
    current
      .highlights()
      .filter(({ start, end }) => start < end)
      .map(({ start, end, kind }) => Decoration.mark({ class: `type-${kind}` }).range(start, end)),
  ),
);

const diagnose = (view: EditorView): Diagnostic[] =>
  view.state
    .field(analysis)
    .diagnostics()
    .map(({ start, end, severity, message, fixes }) => ({
      from: start,
      to: end,
      severity,
      message,
      actions: fixes.map((fix) => ({
        name: fix.title,
        // Edits since the diagnostic was made may have moved it to `from`.
        apply: (editor, from) =>
          editor.dispatch({
            changes: { from: from + fix.start - start, to: from + fix.end - start, insert: fix.text },
          }),
      })),
    }));

const completionOf = ({ label, detail, start, end, text, caret = text.length }: Offer): Completion => ({
  label,
  detail,
  apply: (view) =>
    view.dispatch({
      changes: { from: start, to: end, insert: text },
      selection: { anchor: start + caret },
      userEvent: "input.complete",
    }),
});

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const offers = state.field(analysis).completions(pos);
  const from = offers[0]?.start;
  // Unasked, a list opens once a word has begun, or after a sign that calls for one.
  if (from === undefined || (!explicit && from === pos && !/["'`=.$]/.test(state.sliceDoc(pos - 1, pos)))) return null;
  return { from, options: offers.map(completionOf) };
}

function explain(view: EditorView, offset: number): Tooltip | null {
  const hover = view.state.field(analysis).hover(offset);
  if (!hover) return null;
  const dom = Object.assign(document.createElement("div"), { className: "explanation" });
  const add = (tag: string, textContent: string) =>
    dom.append(Object.assign(document.createElement(tag), { textContent }));
  if (hover.type) add("code", hover.type);
  for (const paragraph of hover.paragraphs) add("p", paragraph);
  if (hover.examples.length) add("p", `For example: ${hover.examples.join(", ")}`);
  return { pos: hover.start, end: hover.end, create: () => ({ dom }) };
}

/** Highlighting, diagnostics with fixes, completion and hover for a document that is one definition. */
export const definitionLanguage: Extension = [
  objectLiteral,
  analysis,
  highlights,
  syntaxHighlighting(classHighlighter),
  linter(diagnose, { delay: 250 }),
  autocompletion({ override: [complete], icons: false }),
  hoverTooltip(explain),
];
