import {
  compile,
  createForm,
  Interface,
  Make,
  Mod,
  When,
  type InferInput,
  type InferType,
  type InterfaceSchema,
} from "reliant-type";
import { narrowings } from "./narrowings";
import { same } from "./types";

// On a failure, the error names each field and what TypeScript made of it.
export const agreed: true | undefined = narrowings[0]!.agrees;

const Account = Interface({ name: "string", kind: "personal|business", vatId: "when kind=business *? string(8,14)" });
const Narrow = Account.narrow();
type Account =
  { name: string; kind: "business"; vatId: string } | { name: string; kind: "personal"; vatId?: undefined };
same<InferType<typeof Narrow>, Account>(true);
same<InferType<typeof Account>, { name: string; kind: "personal" | "business"; vatId?: string }>(true);
same<InferInput<typeof Narrow>, InferInput<typeof Account>>(true);
export const asBefore: InferType<typeof Account> = Narrow.parse({});

// It reaches forms and rules.
const form = createForm(Narrow, {
  onSubmit(account) {
    if (account.kind === "business") same<typeof account.vatId, string>(true);
  },
});
form.setValue("vatId", "DE123456789");
Narrow.rule("vatId", (vatId, { values }) => {
  same<typeof vatId, string>(true);
  same<typeof values, Account>(true);
});

// What keeps the fields as they are keeps their conditions.
const derived = [
  Account.strict()
    .loose()
    .min(1)
    .withOptions({})
    .rule("name", () => true)
    .narrow()
    .parse({}),
  Account.optional().nullable().array().narrow().parse([])[0]!,
  Narrow.narrow().parse({}),
  compile(Interface(Account, { strict: true }))
    .narrow()
    .parse({}),
  Mod.strict(Mod.clone(Account)).narrow().parse({}),
  Mod.omit(Mod.extend(Account, { age: "int" }), ["age"])
    .narrow()
    .parse({}),
  Mod.merge(Interface({ name: "string" }), Mod.pick(Account, ["kind", "vatId"]))
    .narrow()
    .parse({}),
  Mod.extend(Mod.omit(Account, ["vatId"]), { vatId: "when kind!=personal *? string" })
    .narrow()
    .parse({}),
] as const;
same<(typeof derived)[number], Account>(true);

// What changes them does not.
const replaced = Mod.extend(Account, { vatId: "int" }).narrow();
same<InferType<typeof replaced>, { name: string; kind: "personal" | "business"; vatId: number }>(true);
const partial = Mod.partial(Account);
const narrowPartial = partial.narrow();
same<InferType<typeof narrowPartial>, InferType<typeof partial>>(true);
const transformed = Account.transform(({ kind }) => ({ kind, vatId: 1 })).narrow();
same<InferType<typeof transformed>, { kind: "personal" | "business"; vatId: number }>(true);
const sent = Interface(JSON.parse("{}")).narrow();
same<InferType<typeof sent>, Record<string, unknown>>(true);

// Schemas of the same types stand in for each other, whatever their conditions.
export let either = Account;
either = Interface({ name: "string", kind: "personal|business", vatId: "string?" });
export const annotated: InterfaceSchema<InferType<typeof Account>, InferInput<typeof Account>> = Account;
either = annotated;
export let builder = When.field("a").is(1).then("int");
builder = When.field("b").isNot("x").then("int");

// Rows, groups and nested schemas. A field of an object further out is not followed.
const order = Interface({
  rush: "boolean",
  rows: [{ gift: "boolean", note: "when gift *? string : =null", by: "when rush *? date" }],
  "payer?": { kind: "personal|business", name: "string", vatId: "when kind=business *? string" },
  others: Account.array(),
  single: Make.field({ on: "boolean", "n?": "when on *? int : =null" }),
  tags: ["when rush *? int : string"],
})
  .narrow()
  .parse({});
same<typeof order.rows, ({ gift: true; note: string; by?: Date } | { gift: false; note: null; by?: Date })[]>(true);
same<typeof order.payer, Account | undefined>(true);
same<typeof order.others, Account[]>(true);
same<typeof order.single, { on: true; n?: number } | { on: false; n?: null }>(true);
same<typeof order.tags, (number | string)[]>(true);

// Several deciding fields, one of them conditional itself, and a test that is not followed among those that are.
const plan = Interface({
  kind: Make.union("personal", "business").default("personal"),
  gift: "boolean?",
  count: "int",
  tier: "when kind=business *? free|pro",
  seats: "when tier=pro *? int",
  note: "when gift *? json : =null",
  code: "when kind=business *? (when count>5 *? string : int) : =null",
  company: When.field("kind").is("business").then({ listed: "boolean", ticker: "when listed *? string" }),
})
  .narrow()
  .parse({});
if (plan.tier === "pro") same<[typeof plan.kind, typeof plan.seats], ["business", number]>(true);
if (plan.kind === "personal")
  same<[typeof plan.tier, typeof plan.seats, typeof plan.code], [undefined, undefined, null]>(true);
else {
  same<typeof plan.code, string | number>(true);
  if (plan.company.listed) same<typeof plan.company.ticker, string>(true);
}
if (!plan.gift) same<typeof plan.note, null>(true);

const ride = Interface({ by: "car|van|bike|foot", plate: "when by.$in(car,van) *? string" }).narrow().parse({});
if (ride.by === "car" || ride.by === "van") same<typeof ride.plate, string>(true);
else same<typeof ride.plate, undefined>(true);

// Eight booleans are followed. Long choices are grouped to fit, and what still does not fit stays wide.
// prettier-ignore
const eight = {
  a: "boolean", b: "boolean", c: "boolean", d: "boolean", e: "boolean", f: "boolean", g: "boolean", h: "boolean",
  A: "when a *? int", B: "when b *? int", C: "when c *? int", D: "when d *? int",
  E: "when e *? int", F: "when f *? int", G: "when g *? int", H: "when h *? int",
} as const;
const flags = Interface(eight).narrow().parse({});
if (flags.a && flags.b && flags.c && flags.d && flags.e && flags.f && flags.g && !flags.h)
  same<(typeof flags)["A" | "B" | "C" | "D" | "E" | "F" | "G"], number>(true);

const letter = "a|b|c|d|e|f|g|h|i|j|k|l|m|n|o|p|q|r|s|t|u|v|w|x|y|z";
const trip = Interface({ from: letter, to: letter, visa: "when to.$in(a,b) *? int", tax: "when from=c *? date" })
  .narrow()
  .parse({});
if (trip.to === "b" && trip.from === "c") same<[typeof trip.visa, typeof trip.tax], [number, Date]>(true);

// prettier-ignore
const Many = Interface({
  ...eight, i: "boolean", j: "boolean", k: "boolean", l: "boolean", m: "boolean", n: "boolean", o: "boolean", p: "boolean",
  I: "when i *? int", J: "when j *? int", K: "when k *? int", L: "when l *? int",
  M: "when m *? int", N: "when n *? int", O: "when o *? int", P: "when p *? int",
});
export const many: InferType<typeof Many> = Many.narrow().parse({});
