import { memo, useEffect, useMemo, useState } from "react";
import { Interface, type InterfaceSchema } from "reliant-type";
import { Fields, useReliantForm } from "reliant-type/react";
import type { Definition } from "../editor/readDefinition";
import { Output } from "../ui/Output";
import "./generatedForm.css";

/** A working form for any definition. A new definition keeps the values. */
export const GeneratedForm = memo(function GeneratedForm({ definition }: { definition: Definition }) {
  const schema: InterfaceSchema = useMemo(() => Interface(definition), [definition]);
  const [output, setOutput] = useState<{ data: unknown; schema: InterfaceSchema }>();
  const form = useReliantForm(schema, { onSubmit: (data) => setOutput({ data, schema }) });
  const { store } = form;

  // The output is that of the values as they were, whether a key or a row's button has changed them since.
  useEffect(() => {
    if (!output) return;
    const submitted = store.getState().values;
    return store.subscribe(({ values }) => values !== submitted && setOutput(undefined));
  }, [store, output]);

  return (
    <>
      <div className="form generated">
        <form {...form.formProps}>
          <Fields form={form} />
          <button>Submit</button>
        </form>
      </div>
      <Output data={output?.schema === schema ? output.data : undefined} />
    </>
  );
});
