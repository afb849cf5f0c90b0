import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { useEffect, useEffectEvent, useRef } from "react";
import { definitionLanguage } from "./language";
import type { Problem } from "./readDefinition";
import "./editor.css";

// Tab is left to the browser, so the editor is no trap for the keyboard.
const editing = [
  lineNumbers(),
  history(),
  closeBrackets(),
  bracketMatching(),
  indentOnInput(),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ "aria-label": "Definition", tabindex: "0" }),
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
];

interface DefinitionEditorProps {
  text: string;
  onChange: (text: string) => void;
  /** The first error or warning in `text`. */
  problem: Problem | undefined;
  /** What stands under the editor while there is none. */
  hint: string;
}

export function DefinitionEditor({ text, onChange, problem, hint }: DefinitionEditorProps) {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const latestText = useEffectEvent(() => text);
  const report = useEffectEvent(onChange);

  useEffect(() => {
    const listener = EditorView.updateListener.of(
      ({ docChanged, state }) => docChanged && report(state.doc.toString()),
    );
    const extensions = [editing, definitionLanguage, listener];
    const editor = (view.current = new EditorView({ parent: host.current!, doc: latestText(), extensions }));
    return () => editor.destroy();
  }, []);

  // Text from outside comes as an edit, so that it can be undone.
  useEffect(() => {
    const { doc } = view.current!.state;
    if (doc.toString() !== text) view.current!.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }, [text]);

  function applyFix({ start, end, text: insert }: Problem["fixes"][number]) {
    view.current!.dispatch({ changes: { from: start, to: end, insert }, selection: { anchor: start + insert.length } });
    view.current!.focus();
  }

  return (
    <>
      <div ref={host} className="editor" />
      <div className={problem ? "hint problem" : "hint"}>
        <p role="status">{problem ? problem.message : hint}</p>
        {problem?.fixes.map((fix) => (
          <button key={fix.title} className="small" onClick={() => applyFix(fix)}>
            {fix.title}
          </button>
        ))}
      </div>
    </>
  );
}
