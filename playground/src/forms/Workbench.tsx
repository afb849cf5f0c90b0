import { useCallback, useRef, useState, type ReactNode } from "react";
import { keepDraft, type FormStore } from "reliant-type";
import { tabStorage } from "../shell/storage";
import { Output } from "../ui/Output";
import { Panel } from "../ui/Panel";
import { SourcePanel, type SourceFile } from "../ui/SourcePanel";
import { InspectionContext } from "./inspection";
import { Inspector } from "./Inspector";

interface WorkbenchProps {
  title: string;
  hint: ReactNode;
  tools?: ReactNode;
  lang?: string;
  /** Where the entries outlast a reload or a look at another page, unless the example keeps them itself. */
  draftKey?: string;
  files: readonly SourceFile[];
  children: (save: (data: unknown) => void) => ReactNode;
}

/** An example: its form and output, its source, and its live state. */
export function Workbench({ title, hint, tools, lang, draftKey, files, children }: WorkbenchProps) {
  const [store, setStore] = useState<FormStore>();
  const [output, setOutput] = useState<unknown>();
  const edits = useRef<Record<string, unknown>>({});

  // What was typed goes along when another framework takes the form over.
  const inspect = useCallback(
    (next: FormStore) => {
      next.setValues(edits.current);
      const draft = draftKey ? keepDraft(next, { key: draftKey, storage: tabStorage }) : undefined;
      setStore(next);
      let { values } = next.getState();
      const unsubscribe = next.subscribe((state) => {
        if (state.values === values) return;
        edits.current = values = state.values as Record<string, unknown>;
        setOutput(undefined);
      });
      return () => {
        unsubscribe();
        draft?.stop();
      };
    },
    [draftKey],
  );

  return (
    <div className="columns workbench">
      <Panel title={title} tools={tools}>
        <div className="form" lang={lang}>
          <InspectionContext value={inspect}>{children(setOutput)}</InspectionContext>
        </div>
        <Output data={output} />
        <p className="hint">{hint}</p>
      </Panel>
      <SourcePanel label="Source" files={files} />
      {store && <Inspector store={store} />}
    </div>
  );
}
