import { Interface } from "reliant-type";

export const SignUp = Interface({ email: "email", password: "string(8,128)", name: "string(2,50)" });
