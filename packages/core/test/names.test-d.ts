import { Interface, Make, type InferInput, type InferType } from "reliant-type";
import type { CheckedIn } from "../src/types/names";
import { same } from "./types";

const Post = Interface(
  {
    "kind?": "a|b",
    "first-day": "date.iso",
    pinned: "when isAdmin && !(kind='x && y' || kind.$in(p&&q,r)) *? boolean : =false --> Ask (@admin) when x *? y",
    rows: [{ n: "int", m: "when kind=a *? int(@n,@rows.length) : when n>1 *? =@handle" }],
    last: { optional: true, schema: { day: "date.iso(@first-day+1d,@first-day-1d)", text: "string(/(@a|b)/)" } },
    matched: "when kind~/a && b *? c/ *? int",
  },
  { context: ["isAdmin"], loose: true },
);
same<InferType<typeof Post>["pinned"], boolean>(true);

// @ts-expect-error a slip for kind
Interface({ kind: "a|b", v: "when knid=a *? string!" }, { context: [] });
// @ts-expect-error not listed
Interface({ v: "when isAdmn *? string!" }, { context: ["isAdmin"] });
// @ts-expect-error a row's field is out of reach
Interface({ rows: [{ n: "int" }], v: "int(@n,)" }, { context: [] });
// @ts-expect-error other mistakes still show
Interface({ v: "strng" }, { context: [] });
Interface({ v: "when anything *? int" });
Interface({ v: "when anything *? int" }, { context: [] as string[] });

type Blamed<S> = CheckedIn<S, "a"> extends `'${infer Name}' is no field in reach${string}` ? Name : never;
same<Blamed<"when a='x' && (!b.c || a.$in(x)) *? int">, "b">(true);
same<Blamed<"when a *? (when b>1 *? int) : =0">, "b">(true);
same<Blamed<"when a *? int : date(@a,@b-1d)">, "b">(true);
same<Blamed<"string(1,)(=@b)">, "b">(true);
same<Blamed<"int[](@b.length,)">, "b">(true);

const Order = Interface({ id: Make.field("uuid").default(() => "id"), note: "string?", rows: [{ sku: "string" }] });
same<InferType<typeof Order>["id"], string>(true);
same<InferInput<typeof Order>["id"], string | undefined>(true);
// @ts-expect-error it makes no number
Make.field("int").default(() => "1");

Order.unique("sku");
Interface({ sku: "string" }).array().unique("sku");
// @ts-expect-error no row has it
Order.unique("skuu");

Order.rule("note", (note) => same<typeof note, string>(true));
Order.rule("note", (note) => same<typeof note, string>(true), { severity: "warning" });
Order.rule("note", (note) => same<typeof note, string | undefined>(true), { whenBlank: true });
