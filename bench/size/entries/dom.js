import { Live } from "reliant-type";
import { SignUp } from "./interface.js";

export const bind = (element, onSubmit) => Live.form(SignUp, { onSubmit }).bindForm(element);
