import { mountReact } from "../../../forms/pages/mountReact.jsx";
import { ReactNote } from "./ReactNote.jsx";

globalThis.start = (container, props, hydrates) => mountReact(container, <ReactNote {...props} />, hydrates);
