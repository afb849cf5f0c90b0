import { useQuery } from "@tanstack/react-query";
import { useAutosave, useDraft, useReliantForm } from "reliant-type/react";
import { Conflicts } from "./Conflicts";
import { Input } from "./Input";
import { Invoice } from "./invoice";
import { Lines } from "./Lines";
import { invoiceQuery, useSaveInvoice } from "./queries";

const statusTexts = {
  idle: "No changes",
  pending: "Not saved yet",
  invalid: "Cannot be saved like this",
  saving: "Saving…",
  saved: "Saved",
  failed: "Could not be saved",
};

export function InvoiceEditor({ id }: { id: number }) {
  const { data, isError } = useQuery(invoiceQuery(id));
  const save = useSaveInvoice();
  const form = useReliantForm(Invoice, { initialValues: data, reinitialize: true });
  const { status, flush } = useAutosave(form, (invoice) => save(invoice), { debounce: 300 });
  useDraft(form, { key: `invoice-${id}` });

  if (!data) return <p>{isError ? "The invoice could not be loaded." : "Loading…"}</p>;
  return (
    <form {...form.formProps}>
      <Input form={form} name="title" />
      <Lines form={form} />
      <Input form={form} name="total" />
      <Conflicts form={form} />
      <p role="status">{statusTexts[status]}</p>
      {status === "failed" && (
        <button type="button" onClick={flush}>
          Try again
        </button>
      )}
    </form>
  );
}
