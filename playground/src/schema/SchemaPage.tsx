import { useDeferredValue, useMemo, useState } from "react";
import { DefinitionEditor } from "../editor/DefinitionEditor";
import { readDefinition, type Definition } from "../editor/readDefinition";
import { CopyButton } from "../ui/CopyButton";
import { ErrorBoundary } from "../ui/ErrorBoundary";
import { Intro } from "../ui/Intro";
import { Panel } from "../ui/Panel";
import { SourcePanel } from "../ui/SourcePanel";
import { generatedFiles } from "./generatedFiles";
import { GeneratedForm } from "./GeneratedForm";
import { SampleDialog } from "./SampleDialog";
import { STARTER } from "./starter";
import { shareLink, useSharedText } from "./useSharedText";

/** The latest definition that had no error. */
function useLastGood(definition: Definition | undefined): Definition | undefined {
  const [lastGood, setLastGood] = useState(definition);
  if (definition && definition !== lastGood) setLastGood(definition);
  return definition ?? lastGood;
}

export default function SchemaPage() {
  const [text, setText] = useSharedText();
  const { definition, problem } = useMemo(() => readDefinition(text), [text]);
  const shown = useLastGood(definition);
  const deferred = useDeferredValue(shown);
  const files = useMemo(() => deferred && generatedFiles(deferred), [deferred]);

  const tools = (
    <>
      <button className="small" onClick={() => setText(STARTER)}>
        Reset
      </button>
      <SampleDialog onInfer={setText} />
      <CopyButton label="Copy link" getText={() => shareLink(text)} />
    </>
  );

  return (
    <>
      <Intro title="Edit a definition, get a form.">
        A definition is plain data. The form, the TypeScript type and the API documents all come from it as you type.
      </Intro>
      <div className="columns schema">
        <Panel title="Definition" tools={tools}>
          <DefinitionEditor
            text={text}
            onChange={setText}
            problem={problem}
            hint="Ctrl+Space completes. Point at a type to see what it accepts."
          />
        </Panel>
        <Panel title="Form" tools={!definition && shown && <span className="badge busy">Last good definition</span>}>
          <ErrorBoundary input={shown}>
            {shown ? (
              <GeneratedForm definition={shown} />
            ) : (
              <p className="empty">Mend the definition to see its form.</p>
            )}
          </ErrorBoundary>
        </Panel>
        <ErrorBoundary input={files}>{files && <SourcePanel label="Generated" files={files} />}</ErrorBoundary>
      </div>
    </>
  );
}
