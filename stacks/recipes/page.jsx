import { mount } from "../support/mountReact.jsx";
import { Attachment } from "./Attachment";
import { Basket } from "./Basket";
import { Budget } from "./Budget";
import { Destination } from "./Destination";
import { Totals } from "./Totals";
import { Translated } from "./Translated";

globalThis.saved = [];
const save = (data) => void globalThis.saved.push(data);

mount({
  Attachment,
  Basket: ({ order }) => <Basket order={order} save={save} />,
  Budget: () => <Budget save={save} />,
  Destination: () => <Destination save={save} />,
  Totals: () => <Totals save={save} />,
  Translated,
});
