import { mountReact } from "../../../forms/pages/mountReact.jsx";
import { prepare } from "./browser.js";
import { ReactCase } from "./ReactCase.jsx";

globalThis.start = async (container, { name }, hydrates) =>
  mountReact(hydrates ? container : await prepare(container, name), <ReactCase name={name} />, hydrates);
