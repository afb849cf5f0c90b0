import { mountReact } from "./mountReact.jsx";
import { ActionForm, ReactForm } from "./ReactForm.jsx";
import "./starRating.js";

globalThis.start = (container, props, hydrates) =>
  mountReact(container, props.name === "action" ? <ActionForm /> : <ReactForm {...props} />, hydrates);
