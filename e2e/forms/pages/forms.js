// The forms of the scenarios, as data. React, Vue and the plain page each render them in their own way.
import { Interface, Make } from "reliant-type";

/** What the scenarios look at, besides the page. */
export const probe = (globalThis.probe = { saved: [], asked: [], replies: 0, hold: undefined });

const control = (name, type = "text", more = {}) => ({ name, type, ...more });
const choice = (name, type, ...options) => ({ name, type, options });

const isFree = (taken) => async (value) => {
  probe.asked.push(value);
  await probe.hold;
  return value !== taken || "That is taken";
};

/** Keeps the output. A scenario that sets `probe.saving` decides when and how the save ends. */
export async function save(data) {
  probe.saved.push(data);
  await probe.saving?.();
}

const everyKind = {
  schema: Interface({
    text: "string?",
    notes: "text?",
    count: "number?",
    level: "int(0,10)",
    day: "date?",
    time: "time?",
    moment: "datetime?",
    agree: "boolean",
    tags: "(a|b|c)[]",
    only: "(x|y)[]",
    size: "1|2|3?",
    member: "true|false?",
    role: "admin|guest?",
    days: "(mon|tue|wed)[]",
    photo: "file?",
    papers: "file[]",
    stars: "int?",
    token: "string?",
  }),
  layout: [
    control("text"),
    control("notes", "textarea"),
    control("count", "number"),
    control("level", "range", { attributes: { min: 0, max: 10 } }),
    control("day", "date"),
    control("time", "time"),
    control("moment", "datetime-local"),
    control("agree", "checkbox"),
    choice("tags", "checkbox", "a", "b", "c"),
    choice("only", "checkbox", "x"),
    choice("size", "radio", 1, 2, 3),
    choice("member", "radio", true, false),
    choice("role", "select", "", "admin", "guest"),
    { ...choice("days", "select", "mon", "tue", "wed"), attributes: { multiple: true } },
    control("photo", "file"),
    control("papers", "file", { attributes: { multiple: true } }),
    control("stars", "star-rating"),
    control("token", "hidden"),
  ],
};

const filledIn = {
  text: "Ada",
  notes: "One\nTwo",
  count: 1.5,
  level: 7,
  day: new Date("2024-05-03T00:00:00Z"),
  time: "09:30",
  moment: new Date("2024-05-03T14:30:00Z"),
  agree: true,
  tags: ["a", "c"],
  only: ["x"],
  size: 2,
  member: false,
  role: "guest",
  days: ["tue", "wed"],
  stars: 4,
  token: "t1",
};

const account = {
  schema: Interface({
    name: "string(2,20)",
    password: "string(8,)",
    role: "admin|guest",
    tags: "(a|b)[]",
    agree: "boolean",
    size: "s|m?",
  }).rule("name", isFree("taken")),
  layout: [
    control("name"),
    control("password", "password"),
    choice("role", "select", "admin", "guest"),
    choice("tags", "checkbox", "a", "b"),
    control("agree", "checkbox"),
    choice("size", "radio", "s", "m"),
  ],
};

export const forms = {
  signUp: {
    schema: Interface({ name: "string(3,20)", email: "email", password: "string(8,)", again: "string!", age: "int?" })
      .rule("name", isFree("taken"), { debounce: 500 })
      .rule("email", isFree("taken@example.com"))
      .rule("again", (again, { values }) => again === values.password || "The passwords differ"),
    // The page's order is not the schema's.
    layout: [
      control("email", "email"),
      control("name", "text", { attributes: { "aria-describedby": "hint" } }),
      control("password", "password"),
      control("again", "password"),
      control("age", "number"),
    ],
  },
  business: {
    schema: Interface({ kind: "personal|business", vatId: "when kind=business *? string(8,14) : =null" }),
    options: { initialValues: { kind: "personal" } },
    layout: [choice("kind", "radio", "personal", "business"), control("vatId")],
  },
  wizard: {
    schema: Interface({ first: "string!", second: "string!" }),
    layout: [control("first", "text", { step: 0 }), control("second", "text", { step: 1 })],
  },
  seats: {
    schema: Interface({ seats: [{ name: "string(2,20)", age: "int?", kind: "adult|child?", role: "admin|guest" }] }),
    options: {
      initialValues: { seats: ["Ada", "Bob", "Cy"].map((name) => ({ name, kind: "adult", role: "guest" })) },
    },
    layout: [
      {
        name: "seats",
        row: [
          control("name"),
          control("age", "number"),
          choice("kind", "radio", "adult", "child"),
          choice("role", "select", "admin", "guest"),
        ],
      },
    ],
  },
  trip: {
    schema: Interface({ day: "date(2024-05-03,2024-05-03)", moment: "datetime?" }),
    layout: [control("day", "date"), control("moment", "datetime-local")],
  },
  word: {
    schema: Interface({ word: "string(/^[a-z\\u4e00-\\u9fff]+$/)" }),
    options: { mode: "onChange" },
    layout: [control("word")],
  },
  prices: {
    schema: Interface({ typed: "number", picked: "number?" }),
    options: { initialValues: { typed: 1.234 } },
    layout: [control("typed"), control("picked", "number")],
  },
  twins: {
    schema: Interface({ level: "int(0,10)", upload: Make.file({ accept: [".txt"] }).optional() }),
    options: { initialValues: { level: 3 } },
    layout: [
      control("level", "number"),
      control("level", "range", { twin: true, attributes: { min: 0, max: 10 } }),
      control("upload", "file"),
    ],
  },
  blank: everyKind,
  filled: { ...everyKind, options: { initialValues: filledIn } },
  account,
  posted: { ...account, posts: true },
};

/** The controls that a step shows. */
export const atStep = (layout, step) => layout.filter((item) => (item.step ?? step) === step);

/** A row's control, under its full name. */
export const inRow = (rowName, item) => ({ ...item, name: `${rowName}.${item.name}` });
