import { useId, useRef } from "react";
import { Interface, Smart } from "reliant-type";
import { useReliantForm } from "reliant-type/react";
import { isObject } from "../ui/isObject";
import { formatValue } from "../ui/format";
import { SAMPLE } from "./starter";

const samplesIn = (json: unknown): unknown[] => (Array.isArray(json) ? json : [json]);

const Sample = Interface({ json: "json" }).rule("json", (json) => {
  const samples = samplesIn(json);
  return (samples.length > 0 && samples.every(isObject)) || "Paste an object, or a list of objects";
});

/** A button that asks for JSON, and hands back the text of a definition that accepts it. */
export function SampleDialog({ onInfer }: { onInfer: (text: string) => void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const form = useReliantForm(Sample, {
    initialValues: { json: SAMPLE },
    onSubmit({ json }) {
      onInfer(`${formatValue(Smart.fromSamples(samplesIn(json)))}\n`);
      dialog.current!.close();
    },
  });

  return (
    <>
      <button className="small" onClick={() => dialog.current!.showModal()}>
        From JSON…
      </button>
      <dialog ref={dialog} className="panel form" aria-labelledby={`${id}-title`}>
        <form {...form.formProps}>
          <h3 id={`${id}-title`}>Infer a definition</h3>
          <div className="field wide">
            <label htmlFor={id}>A JSON object, or a list of them</label>
            <textarea id={id} rows={11} spellCheck={false} {...form.register("json")} />
            <p {...form.errorProps("json")}>{form.errors.json}</p>
          </div>
          <div className="actions">
            <button type="button" onClick={() => dialog.current!.close()}>
              Cancel
            </button>
            <button>Infer</button>
          </div>
        </form>
      </dialog>
    </>
  );
}
