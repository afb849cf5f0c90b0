import { createForm, Interface, parseChanges, type FormState } from "reliant-type";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <A, B>(_isSame: Same<A, B>) => {};

const Order = Interface({ country: "NO|SE", day: "date", lines: [{ region: "string", qty: "int" }] });
const form = createForm(Order, {
  identity: { "": "uuid", lines: "code" },
  clearOn: { "lines.*.region": ["country"] },
  readOnly: ["lines.*.qty"],
  disabled: true,
});

const qty = form.getField("lines.0.qty").parsed;
same<typeof qty, number | undefined>(true);
const day = form.getState().parsed.day;
same<typeof day, Date | undefined>(true);
const quantities = form.getState().parsed.lines?.map((line) => line.qty);
same<typeof quantities, (number | undefined)[] | undefined>(true);
const country = parseChanges(Order, {}, form.getChanges()).data?.country;
same<typeof country, "NO" | "SE" | undefined>(true);

const state: FormState<{ country: "NO" | "SE" }> = createForm(Interface({ country: "NO|SE" })).getState();
for (const path of form.getState().conflicts) form.resolveConflict(path, "mine");

// @ts-expect-error -- no such field
createForm(Order, { clearOn: { "lines.*.region": ["contry"] } });
// @ts-expect-error -- no such field
createForm(Order, { disabled: ["lines.*.price"] });
// @ts-expect-error -- no such side
form.resolveConflict("country", "ours");
