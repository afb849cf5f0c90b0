import { Interface, Make, Mod, When, type InferInput, type InferType, type InterfaceSchema } from "reliant-type";
import { z } from "zod";
import { same } from "./types";

const Account = Interface({
  email: "email",
  password: "string(8,128)",
  confirmPassword: "string!",
  kind: "personal|business",
  vatId: "when kind=business *? string(8,14) : =null",
  age: "int(18,120)?",
  born: "date",
  "address?": { city: "string!", zip: "string(/^\\d{5}$/)" },
  seats: [{ name: "string(2,50)", role: "admin|member" }],
}).rule("confirmPassword", (again, { values }) => again === values.password || "The passwords differ");

type Account = {
  email: string;
  password: string;
  confirmPassword: string;
  kind: "personal" | "business";
  vatId: string | null;
  age?: number;
  born: Date;
  address?: { city: string; zip: string };
  seats: { name: string; role: "admin" | "member" }[];
};
same<InferType<typeof Account>, Account>(true);
same<typeof Account.infer, Account>(true);
same<typeof Account.types, Account>(true);
same<InferInput<typeof Account>["born"], Date | string>(true);
same<InferInput<typeof Account>["vatId"], string | null | undefined>(true);

// Results narrow, and can be read without narrowing.
const result = Account.safeParse({});
same<typeof result.data, Account | undefined>(true);
if (result.success) same<typeof result.data, Account>(true);
else same<typeof result.error.message, string>(true);
const parsedRows = [{}].map(Account.parse);
same<typeof parsedRows, Account[]>(true);

// Any schema fits where one of unknown shape is wanted.
export const anySchema: InterfaceSchema = Account;
export const typedSchema: InterfaceSchema<Account, unknown> = Account;

// Rules
Account.rule("seats.*.name", (name, { parent, values }) => {
  same<typeof name, string>(true);
  same<typeof parent.role, "admin" | "member">(true);
  same<typeof values, Account>(true);
});
Account.rule("vatId", async (vatId) => same<typeof vatId, string>(true), { debounce: 300 });
Account.rule("", (whole) => same<typeof whole, Account>(true));
// @ts-expect-error no such field
Account.rule("emial", () => true);

// Mistakes
// @ts-expect-error a near miss
Interface({ name: "strng" });
// @ts-expect-error nested
Interface({ rows: [{ inner: { age: "number(9)" } }] });
// @ts-expect-error not a definition
Interface({ count: 3 });
// @ts-expect-error two row definitions
Interface({ rows: ["string", "int"] });
// @ts-expect-error in Make.field
Make.field("emial");
// @ts-expect-error in a union's member
Make.union({ kind: "=a", name: "strng" }, { kind: "=b" });
// @ts-expect-error in a tuple
Make.tuple("int", "strng");
// @ts-expect-error in a branch
When.field("a").is(1).then("strng");
// @ts-expect-error in Mod.extend
Mod.extend(Account, { name: "strng" });

// Optional objects, in each spelling
const Inner = Interface({ n: "int" });
const Optionals = Interface({
  a: Inner["?"],
  b: Inner.optional(),
  c: { optional: true, schema: { n: "int" } },
  "d\\?": "int",
});
same<InferType<typeof Optionals>, { a?: { n: number }; b?: { n: number }; c?: { n: number }; "d?": number }>(true);

// Make and When, written inside a definition
const Made = Interface({
  constant: Make.const({ a: [1, "x"] }),
  word: Make.union("string", "email"),
  maybe: Make.unionOptional("a", 2),
  payment: Make.union({ kind: "=card", last4: "string(4,4)" }, Interface({ kind: "=cash" })),
  point: Make.tuple("int", "a|b"),
  scores: Make.record("uuid", "int[]"),
  upload: Make.file({ accept: "image/*", maxSize: "5MB" }),
  length: Make.field("string").transform((text) => text.length),
  role: Make.field("a|b").default("a"),
  company: When.field("word").is("email").then({ name: "string!" }),
  plan: When.field("word").is("email").then("free|pro").else("=none").build(),
  foreign: z.object({ n: z.number() }).optional(),
});
same<
  InferType<typeof Made>,
  {
    constant: { a: [1, "x"] };
    word: "string" | "email";
    maybe?: "a" | 2;
    payment: { kind: "card"; last4: string } | { kind: "cash" };
    point: [number, "a" | "b"];
    scores: Record<string, number[]>;
    upload: File;
    length: number;
    role: "a" | "b";
    company?: { name: string };
    plan: "free" | "pro" | "none";
    foreign?: { n: number };
  }
>(true);
same<InferInput<typeof Made>["length"], string>(true);
same<InferInput<typeof Made>["role"], "a" | "b" | undefined>(true);

// What is written two ways infers the same.
const Twins = Interface({ a: Make.record("string", "int?"), b: "record<string,int?>", c: Make.const({}), d: "={}" });
same<InferType<typeof Twins>["a" | "c"], InferType<typeof Twins>["b" | "d"]>(true);

// Recursion
type Tree = { name: string; children: Tree[] };
const Tree: InterfaceSchema<Tree> = Interface({ name: "string", children: [Make.lazy(() => Tree)] });

// Known only at run time
declare const sent: Record<string, string>;
const Sent = Interface(sent);
same<InferType<typeof Sent>, Record<string, unknown>>(true);
const Parsed = Interface(JSON.parse("{}"));
same<InferType<typeof Parsed>, Record<string, unknown>>(true);
const Again = Interface(Account.definition);
same<InferType<typeof Again>, Record<string, unknown>>(true);
const Copied = Interface(Account, { strict: true });
same<InferType<typeof Copied>, Account>(true);

// Mod
const Base = Interface({ id: "int", name: "string?", nested: { a: "int" } });
type Nested = { a: number };
const partial = Mod.partial(Base);
same<InferType<typeof partial>, { id?: number; name?: string; nested?: Nested }>(true);
const required = Mod.required(Base, ["name"]);
same<InferType<typeof required>, { id: number; name: string; nested: Nested }>(true);
const madeOptional = Mod.makeOptional(Base, ["id"]);
same<InferType<typeof madeOptional>, { id?: number; name?: string; nested: Nested }>(true);
const deep = Mod.deepPartial(Base);
same<InferType<typeof deep>, { id?: number; name?: string; nested?: { a?: number } }>(true);
const picked = Mod.pick(Base, ["name"]);
same<InferType<typeof picked>, { name?: string }>(true);
const omitted = Mod.omit(Base, ["name", "nested"]);
same<InferType<typeof omitted>, { id: number }>(true);
const extended = Mod.extend(omitted, { id: "uuid", tags: "(a|b)[]" });
same<InferType<typeof extended>, { id: string; tags: ("a" | "b")[] }>(true);
const merged = Mod.merge(omitted, picked);
same<InferType<typeof merged>, { id: number; name?: string }>(true);
const joined = Mod.mergeDeep(Base, Interface({ nested: { b: "string" } }), "merge");
same<InferType<typeof joined>["nested"], { a: number; b: string }>(true);
const renamed = Mod.rename(Base, { id: "key" });
same<InferType<typeof renamed>, { key: number; name?: string; nested: Nested }>(true);
const defaulted = Mod.defaults(picked, { name: "x" });
same<InferType<typeof defaulted>, { name: string }>(true);
const nullable = Mod.nullable(omitted);
same<InferType<typeof nullable>, { id: number | null }>(true);
// @ts-expect-error no such field
Mod.pick(Base, ["nope"]);
