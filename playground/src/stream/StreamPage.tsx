import { useEffect, useMemo, useState } from "react";
import { DefinitionEditor } from "../editor/DefinitionEditor";
import { readDefinition } from "../editor/readDefinition";
import { recall, remember } from "../shell/storage";
import { formatValue } from "../ui/format";
import { Intro } from "../ui/Intro";
import { Panel } from "../ui/Panel";
import { Dashboard } from "./Dashboard";
import { FirstRecords } from "./FirstRecords";
import { ORDER_DEFINITION } from "./orders";
import type { Job } from "./protocol";
import { FileControls, GeneratorControls } from "./sources";
import { useRun } from "./useRun";
import "./stream.css";

export default function StreamPage() {
  const [text, setText] = useState(() => recall("stream definition") ?? ORDER_DEFINITION);
  const [inferredText, setInferredText] = useState<string>();
  const [job, setJob] = useState<Job>();
  const [refusedText, setRefusedText] = useState<string>();
  const { definition, problem } = useMemo(() => readDefinition(text), [text]);
  const isInferred = text === inferredText;

  useEffect(() => remember("stream definition", isInferred ? ORDER_DEFINITION : text), [text, isInferred]);

  const run = useRun(job, (inferred) => {
    const source = `${formatValue(inferred)}\n`;
    setText(source);
    setInferredText(source);
  });

  function start(source: Job["source"], asked?: "always") {
    if (!definition && !asked) return setRefusedText(text);
    // A definition that the visitor wrote is replaced only when they ask for that.
    const infer = asked ?? (isInferred || text === ORDER_DEFINITION ? "unlessItFits" : "never");
    setJob({ source, definition: definition ?? {}, infer });
  }

  function generate(source: Job["source"]) {
    if (!isInferred) return start(source);
    setText(ORDER_DEFINITION);
    setJob({ source, definition: readDefinition(ORDER_DEFINITION).definition!, infer: "never" });
  }

  const tools = (
    <>
      {isInferred && <span className="badge good">Inferred from the file</span>}
      {text !== ORDER_DEFINITION && (
        <button className="small" onClick={() => setText(ORDER_DEFINITION)}>
          Use the orders’ definition
        </button>
      )}
    </>
  );

  return (
    <>
      <Intro title="Any number of records, and none lost.">
        <code>Live.stream</code> reports each bad record and goes on. Here it runs in a worker, in flat memory.
      </Intro>
      <div className="columns stream">
        <div className="stack">
          <Panel title="Records">
            <GeneratorControls onStart={generate} />
            <FileControls onStart={start} />
            <div role="alert">
              {refusedText === text && <p className="hint problem">Mend the definition, then start again.</p>}
            </div>
          </Panel>
          <Panel title="Definition" className="definition" tools={tools}>
            <DefinitionEditor
              text={text}
              onChange={setText}
              problem={problem}
              hint={
                isInferred
                  ? "It was inferred from the first 1,000 records. If rows fail, the list of them says what to change."
                  : "An edit applies to the next run."
              }
            />
          </Panel>
        </div>
        <div className="stack">
          <Dashboard {...run} />
          <FirstRecords report={run.report} />
        </div>
      </div>
    </>
  );
}
