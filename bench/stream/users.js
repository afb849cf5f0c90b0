import { Interface } from "reliant-type";
import { userDefinition } from "../common/user.js";

export { userAt } from "../common/user.js";

export const User = Interface(userDefinition());
