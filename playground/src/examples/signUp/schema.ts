import { Interface, type InferType } from "reliant-type";
import { isFree } from "./api";

export const Account = Interface({
  username: "username",
  email: "email",
  password: "password",
  confirmPassword: "string!",
  kind: "personal|business",
  vatId: "when kind=business *? string(8,14) : =null",
})
  .rule("confirmPassword", (again, { values }) => again === values.password)
  .rule("username", (name, { signal }) => isFree(name, signal), { debounce: 300 });

export type Account = InferType<typeof Account>;
