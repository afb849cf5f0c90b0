import { Interface, Live } from "reliant-type";
import { same } from "../../core/test/types";

declare const input: HTMLInputElement;
const form = Live.form(Interface({ age: "int", seats: [{ name: "string" }] }), {
  initialValues: { age: "18" },
  onSubmit: (data) => same<typeof data.age, number>(true),
});

form.bindField("seats.0.name", input);
form.bindField("age", document.querySelectorAll("input"));
// @ts-expect-error -- no such field
form.bindField("seats.0.nmae", input);
// @ts-expect-error -- no such mode
form.enableAutoValidation("always");

form.onSubmit(() => {});
form.onSubmit((isValid, data, errors) => {
  if (isValid) same<typeof data.age, number>(true);
  // @ts-expect-error -- what was entered may be text
  else data.age.toFixed();
});
form.onSubmit((isValid, data) => {
  if (isValid) same<typeof data.age, number>(true);
});
form.onSubmit((isValid) => same<typeof isValid, boolean>(true));

const result = form.validateForm();
if (result.isValid) same<typeof result.data.seats, { name: string }[]>(true);
