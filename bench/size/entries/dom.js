import { liveForm } from "reliant-type";
import { SignUp } from "./interface.js";

export const bind = (element, onSubmit) => liveForm(SignUp, { onSubmit }).bindForm(element);
