import { useEffect } from "react";
import { ReliantFormProvider, useAutosave, useDraft, useReliantForm } from "reliant-type/react";
import { Item, Rows } from "../../../forms/pages/ReactForm.jsx";
import { autosaveOptions, draftOptions, expose, items, options, put, schema, seats } from "./note.js";

function Autosaving({ form }) {
  const { status, error, flush } = useAutosave(form, (note) => put(note), autosaveOptions);
  return (
    <>
      <output id="status">{status}</output>
      <output id="failure">{error?.message}</output>
      <button type="button" onClick={flush}>
        Save now
      </button>
    </>
  );
}

export function ReactNote({ name }) {
  const form = useReliantForm(schema, options);
  const { restored, error, discard } = useDraft(form, draftOptions);
  const { store } = form;
  useEffect(() => expose({ store }), [store]);
  return (
    <ReliantFormProvider form={form}>
      <form {...form.formProps}>
        <output id="draft">{error ? "Not kept" : restored ? "Restored" : "New"}</output>
        <button type="button" onClick={discard}>
          Discard
        </button>
        <button>Submit</button>
        <button type="reset">Reset</button>
        {name === "autosave" && <Autosaving form={form} />}
        {items.map((item) => (
          <Item key={item.name} form={form} item={item} />
        ))}
        <Rows store={store} item={seats} />
      </form>
    </ReliantFormProvider>
  );
}
