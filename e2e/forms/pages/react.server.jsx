import { renderToString } from "react-dom/server";
import { ReactForm } from "./ReactForm.jsx";

export { replyTo } from "./reply.js";
export const render = (props) => renderToString(<ReactForm {...props} />);
