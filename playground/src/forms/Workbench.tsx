import { useCallback, useRef, useState, type ReactNode } from "react";
import type { FormStore } from "reliant-type";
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
  files: readonly SourceFile[];
  children: (save: (data: unknown) => void) => ReactNode;
}

/** An example: its form and output, its source, and its live state. */
export function Workbench({ title, hint, tools, lang, files, children }: WorkbenchProps) {
  const [store, setStore] = useState<FormStore>();
  const [output, setOutput] = useState<unknown>();
  const edits = useRef<Record<string, unknown>>({});

  // What was typed goes along when another framework takes the form over.
  const inspect = useCallback((next: FormStore) => {
    next.setValues(edits.current);
    setStore(next);
    let { values } = next.getState();
    return next.subscribe((state) => {
      if (state.values === values) return;
      edits.current = values = state.values as Record<string, unknown>;
      setOutput(undefined);
    });
  }, []);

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
