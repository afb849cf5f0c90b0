import { Interface } from "reliant-type";
import { userDefinition } from "../shared/user.js";

export { userAt } from "../shared/user.js";

export const User = Interface(userDefinition());
