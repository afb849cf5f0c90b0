import { type } from "arktype";
import { fromStandard, Interface, Make, Smart } from "reliant-type";
import * as v from "valibot";
import { z } from "zod";
import { markup } from "./markup.js";

const Comment = Interface({ text: "string!", reply: Make.lazy(() => Comment).optional() });

const Everything = Interface({
  name: "string(2,50)",
  email: "email",
  site: "url",
  phone: "phone",
  password: "password",
  bio: "text",
  age: "int(18,)",
  born: "date.iso",
  alarm: "time",
  plan: "free|team",
  seats: "when plan=team *? int(2,)",
  topics: "(forms|streams)[]!",
  photo: "file?",
  terms: "=true",
  address: { city: "string!" },
  payment: Make.union({ by: "=card", digits: "string(4,4)" }, { by: "=cash" }),
  guests: Interface({ guest: "string!" }).array(1, 3),
  scores: "record<string, int>",
  comment: Comment,
}).rule("name", (name) => name !== "admin" || "That name may confuse", { severity: "warning" });

const Order = Interface({
  email: "email",
  note: "text",
  size: "S|M|L",
  extras: "(bag|card)[]",
  business: "boolean",
  vatId: "when business *? string(8,14)",
  lines: [{ count: "int(1,)" }],
  password: "string!",
});

const Trip = Smart.fromJsonSchema(
  {
    type: "object",
    properties: {
      name: { type: "string", description: "As in your passport" },
      seat: {
        oneOf: [
          { const: "w", title: "Window" },
          { const: "a", title: "Aisle" },
        ],
        default: "w",
      },
      start: { type: "string", format: "date-time" },
      call: { type: "string", format: "time" },
      gift: { type: "boolean" },
      card: { type: "string" },
      address: { type: "string" },
    },
    required: ["name"],
    dependentRequired: { gift: ["card"] },
  },
  { form: true },
);

/** A server has no `FileList`, and takes the files as a list. */
const files = globalThis.FileList ? z.instanceof(FileList) : z.array(z.file());

const tooYoung = "Adults only";
const unnamed = "Name the guest";

/** The forms that page and server both import, each with its options and the props of `<Fields>`. */
export const forms = {
  everything: { schema: Everything },
  order: { schema: Order, options: { initialValues: { size: "M", lines: [{ count: 1 }] } } },
  rows: { schema: Interface({ guests: Interface({ name: "string!" }).array(0, 3) }) },
  settings: { schema: Interface({ settings: "object" }), options: { initialValues: { settings: { retries: 3 } } } },
  large: {
    schema: Interface({
      ...Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`text${index}`, "string(3,)?"])),
      address: { city: "string(3,)?" },
      lines: [{ product: "string(3,)?" }],
      code: "string?",
      discount: "when code=X *? int",
    }),
    options: { mode: "onChange", initialValues: { lines: [{}, {}] } },
    countsRenders: true,
  },
  markup: {
    schema: Interface(
      { text: "string!", choice: Make.union(markup, "b"), boxes: "(a|b)[]", rows: "string[]" },
      { labels: { text: markup, boxes: markup, rows: markup }, messages: { text: markup } },
    ),
    options: { initialValues: { rows: [markup] } },
    props: { optionLabels: { boxes: { a: markup } }, words: { add: markup } },
  },
  imported: {
    schema: Trip,
    options: { initialValues: { start: "2031-03-07T10:00:00+02:00", call: "09:30:00+02:00", address: "Ulm\nGermany" } },
  },
  converted: {
    schema: fromStandard(
      z.object({
        alarm: z.iso.time({ precision: 0 }),
        price: z.preprocess((text) => Math.round(parseFloat(text.replace("$", "")) * 100), z.int()),
        news: z.preprocess((value) => value === "on", z.boolean()),
        photos: files.transform((chosen) => Array.from(chosen, ({ name }) => name)),
      }),
    ),
  },
  zod: {
    schema: fromStandard(
      z.object({
        email: z.email(),
        age: z.int().min(18, tooYoung),
        news: z.boolean(),
        plan: z.enum(["free", "team"]),
        start: z.date(),
        nickname: z.string().optional(),
        code: z.string().transform((code) => code.toUpperCase()),
        guests: z.array(z.object({ name: z.string().min(1, unnamed) })),
      }),
    ),
  },
  valibot: {
    schema: fromStandard(
      v.object({
        email: v.pipe(v.string(), v.email()),
        age: v.pipe(v.number(), v.integer(), v.minValue(18, tooYoung)),
        news: v.boolean(),
        plan: v.picklist(["free", "team"]),
        start: v.date(),
        nickname: v.optional(v.string()),
        code: v.pipe(v.string(), v.toUpperCase()),
        guests: v.array(v.object({ name: v.pipe(v.string(), v.minLength(1, unnamed)) })),
      }),
    ),
  },
  arktype: {
    schema: fromStandard(
      type({
        email: "string.email",
        age: type("number.integer >= 18").configure({ message: tooYoung }),
        news: "boolean",
        plan: "'free' | 'team'",
        start: "Date",
        "nickname?": "string",
        code: "string.upper",
        guests: type({ name: type("string >= 1").configure({ message: unnamed }) }).array(),
      }),
    ),
  },
};
