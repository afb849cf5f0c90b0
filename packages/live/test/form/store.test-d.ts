import { createForm, Interface, Live, parseFormData, type FieldState, type FormStore } from "reliant-type";
import { same } from "../../../core/test/types";

const Order = Interface({
  email: "email",
  age: "int?",
  "address?": { city: "string" },
  seats: [{ role: "admin|member" }],
});
const form = createForm(Order, {
  initialValues: { age: "20", address: {}, seats: [{ role: "admin" }] },
  onSubmit: (order) => same<typeof order, typeof Order.infer>(true),
});
export const store: FormStore<typeof Order.infer> = form;

form.setValue("seats.0.role", "admin");
form.setValue("seats[0].role", "admin");
form.setValue(["seats", 0, "role"], "admin");
form.setValue("address.city", "Oslo");
form.setValue("age", 20);
form.array("seats").append({ role: "member" });
form.setErrors({ "": "Try again", "seats.0.role": "No" });
void form.validate(["email", "address"]);
export const message: string | undefined = form.getState().errors["seats.0.role"];
export const age: number | string | null | undefined = form.getField("age").value;
const { options } = form.getField("seats.0.role");
same<typeof options, readonly ("admin" | "member")[] | undefined>(true);
export const anyField: FieldState = form.getField("seats.0.role");

// @ts-expect-error no such field
form.getField("emial");
// @ts-expect-error no such field in a row
form.blur("seats.0.name");
// @ts-expect-error neither a number nor text
form.setValue("age", true);
// @ts-expect-error not a list
form.array("email");
// @ts-expect-error no such field
form.setErrors({ emial: "No" });
// @ts-expect-error no such field
createForm(Order, { initialValues: { emial: "" } });
// @ts-expect-error no such field
Live.validator(Order).validateField("emial", "");

const result = parseFormData(Order, new FormData());
if (result.success) same<typeof result.data, typeof Order.infer>(true);
createForm(Order, { reply: result.reply });

// A schema that is known only at run time takes any path.
createForm(Interface(JSON.parse("{}"))).setValue("any.path", 1);
