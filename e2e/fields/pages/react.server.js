import { createElement as h } from "react";
import { renderToString } from "react-dom/server";
import { ReactForm } from "./ReactForm.js";
import { formNamed } from "./site.js";

export * from "./site.js";
export const render = ({ name, reply }) => renderToString(h(ReactForm, { ...formNamed(name), reply }));
