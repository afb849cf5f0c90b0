// The form that keeps a draft. On the page called "autosave" it also saves itself.
import { Interface } from "reliant-type";
import { probe, save } from "../../../forms/pages/forms.js";

export const schema = Interface({
  title: "string!",
  nick: "string?",
  count: "int?",
  agree: "boolean",
  kind: "personal|business?",
  role: "admin|guest",
  // Only its control says that this is a secret.
  phrase: "string?",
  seats: [{ name: "string(2,)" }],
});

export const options = {
  initialValues: { title: "Untitled", agree: true, role: "admin", seats: [{ name: "Ada" }] },
  onSubmit: save,
};

export const items = [
  { name: "title", type: "text" },
  { name: "nick", type: "text", usesControl: true },
  { name: "count", type: "text" },
  { name: "agree", type: "checkbox" },
  { name: "kind", type: "radio", options: ["personal", "business"] },
  { name: "role", type: "select", options: ["admin", "guest"] },
  { name: "phrase", type: "password" },
];

export const seats = { name: "seats", row: [{ name: "name", type: "text" }] };

const query = new URLSearchParams(globalThis.location?.search);
export const draftOptions = { key: query.get("key") ?? "note" };
export const autosaveOptions = { debounce: Number(query.get("debounce") ?? 20) };

export async function put(note) {
  const response = await fetch("/note", { method: "PUT", body: JSON.stringify(note), keepalive: true });
  const { refusal } = await response.json();
  if (refusal) throw new Error(refusal);
}

export const expose = (more) => void Object.assign(probe, more);
