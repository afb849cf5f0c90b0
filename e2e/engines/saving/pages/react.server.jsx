import { renderToString } from "react-dom/server";
import { ReactNote } from "./ReactNote.jsx";

export const render = (props) => renderToString(<ReactNote {...props} />);
