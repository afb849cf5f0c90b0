import { Interface, Make, Mod } from "reliant-type";
import * as locales from "reliant-type/locales";
import { describe, expect, test } from "vitest";
import { sound } from "./typeStrings";

const messagesOf = (result) => result.errors.map(({ message }) => message);

test.each([
  ["string(1,)", "", "Enter at least 1 character"],
  ["int(,9)", 10, "Enter 9 or less"],
  ["int", 1.5, "Enter a whole number"],
  ["positive", 0, "Enter a number above 0"],
  ["int[](2,)", [], "Add at least 2 items"],
  ["date(2020-01-01,)", "2019-01-01", "Enter 2020-01-01 or later"],
  ["number(,,0.01)", 0.001, "Enter a multiple of 0.01"],
  ["a|b", "zzz", "Choose one of: a, b"],
  ["=3", 4, "This must be 3"],
])("%s has a message that can stand under a field", (type, value, message) => {
  expect(messagesOf(Make.field(type).safeParse(value))).toEqual([message]);
});

test("messages are a text, a function or a map of codes, by path", () => {
  const schema = Interface(
    { a: "int", b: "int(5,)", rows: [{ c: "int(5,)" }] },
    {
      labels: { b: "Bees" },
      messages: { a: "Fixed", b: (issue) => `${issue.label} from ${issue.min}`, "rows.*.c": { too_small: "More" } },
    },
  ).rule("a", () => "From the rule");
  expect(messagesOf(schema.safeParse({ b: 1, rows: [{ c: 1 }, {}] }))).toEqual([
    "Fixed",
    "Bees from 5",
    "More",
    "This field is required",
  ]);
  expect(messagesOf(schema.safeParse({ a: 1, b: 5, rows: [] }))).toEqual(["From the rule"]);
});

describe.each(Object.entries(locales))("the locale %s", (tag, locale) => {
  test("has its own message for every issue of the table", () => {
    expect(locale.tag).toBe(tag);
    for (const { type, fails } of sound) {
      for (const v of fails) {
        const [english] = Interface({ v: type }).safeParse({ v }).errors;
        const [own] = Interface({ v: type }, { locale }).safeParse({ v }).errors;
        if (!english || type.includes("-->")) continue;
        expect(own.message).not.toBe(english.message);
        expect(own.message).not.toMatch(/[#{}]\||undefined/);
        const bound = { too_small: english.min, too_big: english.max }[english.code];
        if (bound !== undefined && english.measure !== "size" && !type.includes("now"))
          expect(own.message).toContain(`${bound}`);
      }
    }
  });
});

test("the call's locale wins over the schema's, and a tag alone keeps the messages", () => {
  const schema = Interface({ a: "int" }, { locale: locales.de });
  expect([locales.fr, "en", undefined].map((locale) => schema.safeParse({}, { locale }).errors[0].message)).toEqual([
    "Ce champ est obligatoire",
    "Dieses Feld ist erforderlich",
    "Dieses Feld ist erforderlich",
  ]);
});

test("a secret is never in an issue, nor is an object that holds one", () => {
  const secret = "hunter2";
  const schema = Interface(
    {
      a: "password",
      oldPassword: "int",
      pin: "int",
      user: { pass: "password" },
      free: "int",
      map: "record<string,int>",
      plain: "int",
    },
    { secrets: ["pin"], strict: true },
  );
  const result = schema.safeParse({
    a: secret,
    oldPassword: secret,
    pin: secret,
    user: [secret],
    free: { deep: [{ PASSWORD: secret }] },
    map: { password: secret },
    myPassword: secret,
    plain: "shown",
  });
  expect(result.errors).toHaveLength(8);
  expect(JSON.stringify([result.errors, result.error.message])).not.toContain(secret);
  expect(JSON.stringify(result.errors)).toContain("shown");
});

describe("the message after an arrow", () => {
  const Post = Interface({ zip: "string(/^\\d{5}$/) --> Enter five digits", to: "email[] --> Check # {a|b}" });
  const wrong = { zip: "1", to: ["x"] };

  test("words every issue of its string, in every language", () => {
    expect(messagesOf(Post.safeParse(wrong))).toEqual(["Enter five digits", "Check # {a|b}"]);
    expect(messagesOf(Post.safeParse({ to: [] }, { locale: locales.de }))).toEqual(["Enter five digits"]);
  });

  test("gives way to the messages option, and to a rule's own words", () => {
    const worded = Post.withOptions({ messages: { zip: { required: "Needed" } } }).rule("zip", () => "Unknown");
    expect([undefined, "1", "12345"].flatMap((zip) => messagesOf(worded.safeParse({ zip, to: [] })))).toEqual([
      "Needed",
      "Enter five digits",
      "Unknown",
    ]);
  });

  test("is part of the definition, so it travels as JSON and outlasts Mod", () => {
    const derived = [Mod.partial(Post), Mod.clone(Post), Mod.transform(Post, (type) => `${type}?`)];
    for (const schema of [Post, ...derived]) {
      const sent = Interface(JSON.parse(JSON.stringify(schema.definition)));
      expect(messagesOf(sent.safeParse(wrong))).toEqual(["Enter five digits", "Check # {a|b}"]);
    }
    const Rows = Mod.clone(Interface({ rows: Make.field("int --> Whole").array() }));
    expect(JSON.stringify(Rows.definition)).toBe('{"rows":["int --> Whole"]}');
  });
});
