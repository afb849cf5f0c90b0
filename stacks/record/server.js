import { json } from "node:stream/consumers";

const line = (id, item, quantity, cents) => ({ id, item, quantity, cents, total: quantity * cents });

/** Two invoices under optimistic locking. The server trims texts, and gives new lines their ids. */
export function invoiceServer() {
  const invoices = {
    1: { id: 1, version: 1, title: "March", lines: [line(1, "Bolt", 1, 200), line(2, "Nut", 3, 50)], total: 350 },
    2: { id: 2, version: 1, title: "April", lines: [line(3, "Saw", 1, 900)], total: 900 },
  };
  const statuses = [];
  let lastLineId = 3;
  let held;

  function store(id, sent) {
    if (sent.id !== id) return 400;
    if (sent.version !== invoices[id].version) return 409;
    const lines = sent.lines.map((line) => ({ ...line, id: line.id ?? ++lastLineId, item: line.item.trim() }));
    invoices[id] = { ...sent, version: sent.version + 1, title: sent.title.trim(), lines };
    return 200;
  }

  return {
    invoices,
    /** The status of each save so far. */
    statuses,

    /** Changes the first invoice, as a colleague would. */
    change(edit) {
      edit(invoices[1]);
      invoices[1].version++;
    },

    /** Stores saves, but does not answer them until the function that it gives is called. */
    holdAnswers() {
      let release;
      held = new Promise((resolve) => (release = resolve));
      return release;
    },

    async handle(request, response) {
      const id = Number(request.url.split("/").at(-1));
      const isSave = request.method === "PUT";
      const status = isSave ? store(id, await json(request)) : 200;
      const body = JSON.stringify(invoices[id]);
      if (isSave) {
        statuses.push(status);
        await held;
      }
      response.writeHead(status, { "content-type": "application/json" }).end(body);
    },
  };
}
