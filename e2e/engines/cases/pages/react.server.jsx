import { renderToString } from "react-dom/server";
import { ReactCase } from "./ReactCase.jsx";

export const render = ({ name }) => renderToString(<ReactCase name={name} />);
