import { forms } from "./forms.js";
import { formHtml } from "./html.js";

export { replyTo } from "./reply.js";
export const render = ({ name, reply }) => formHtml(name, reply ?? { values: forms[name].options?.initialValues });
