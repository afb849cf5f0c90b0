import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { Activity, Component, useState } from "react";
import { parseFormData } from "reliant-type";
import { mount } from "../support/mountReact.jsx";
import { InvoiceEditor } from "./InvoiceEditor";
import { Letter, SendInvoice } from "./SendInvoice";

// The tests say when a page fetches again.
const client = new QueryClient({ defaultOptions: { queries: { refetchOnWindowFocus: false } } });
globalThis.refetch = () => client.refetchQueries();

function Invoices({ hasKey }) {
  const [id, setId] = useState(1);
  const [isHidden, setHidden] = useState(false);
  return (
    <QueryClientProvider client={client}>
      <button onClick={() => setId(id === 1 ? 2 : 1)}>Other invoice</button>
      <button onClick={() => setHidden(!isHidden)}>{isHidden ? "Show" : "Hide"}</button>
      <Activity mode={isHidden ? "hidden" : "visible"}>
        <InvoiceEditor key={hasKey ? id : undefined} id={id} />
      </Activity>
    </QueryClientProvider>
  );
}

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error?.message ?? this.props.children;
  }
}

const SignedLetter = Letter.rule("pin", (pin) => pin === "4711" || "That PIN is wrong");

function Sending({ isDown }) {
  async function send(_previous, formData) {
    await fetch("/outbox", { method: "POST", body: formData });
    if (isDown) throw new Error("The mail server is down");
    const result = parseFormData(SignedLetter, formData);
    return result.success ? null : result.reply;
  }
  return (
    <Boundary>
      <SendInvoice id={1} send={send} />
    </Boundary>
  );
}

mount({ Invoices, Sending });
