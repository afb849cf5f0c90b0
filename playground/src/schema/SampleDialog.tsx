import { useId, useRef } from "react";
import { Interface } from "reliant-type";
import { useReliantForm } from "reliant-type/react";
import { formatValue } from "../ui/format";
import { definitionFor, problemIn } from "./samples";
import { SAMPLE } from "./starter";

const Sample = Interface({ json: "string!" }).rule("json", (json) => problemIn(json) ?? true);

/** A button that asks for JSON, and hands back the text of a definition that accepts it. */
export function SampleDialog({ onInfer }: { onInfer: (text: string) => void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const form = useReliantForm(Sample, {
    initialValues: { json: SAMPLE },
    onSubmit({ json }) {
      onInfer(`${formatValue(definitionFor(json))}\n`);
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
