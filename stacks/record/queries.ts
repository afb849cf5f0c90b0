import { queryOptions, useMutation, useQueryClient } from "@tanstack/react-query";
import { Invoice } from "./invoice";

export const invoiceQuery = (id: number) =>
  queryOptions({
    queryKey: ["invoice", id],
    async queryFn({ signal }) {
      const response = await fetch(`/api/invoices/${id}`, { signal });
      if (!response.ok) throw new Error(`The server answered ${response.status}`);
      return Invoice.parse(await response.json());
    },
  });

export function useSaveInvoice() {
  const client = useQueryClient();
  const { mutateAsync } = useMutation({
    async mutationFn(invoice: Invoice) {
      const response = await fetch(`/api/invoices/${invoice.id}`, {
        method: "PUT",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(invoice),
        keepalive: true,
      });
      const isOutdated = response.status === 409;
      if (!response.ok && !isOutdated) throw new Error(`The server answered ${response.status}`);

      // Both answers hold the stored invoice. A fetch that is still running may hold an older one.
      const stored = Invoice.parse(await response.json());
      const { queryKey } = invoiceQuery(invoice.id);
      await client.cancelQueries({ queryKey });
      client.setQueryData(queryKey, (known) => (known && known.version > stored.version ? known : stored));
      if (isOutdated) throw new Error("Somebody else has saved this invoice");
    },
  });
  return mutateAsync;
}
