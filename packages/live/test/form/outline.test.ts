import { createForm, Interface, Make } from "reliant-type";
import { de, fr } from "reliant-type/locales";
import { expect, test } from "vitest";

test("a field's format says what its kind leaves open", () => {
  const form = createForm(
    Interface({
      short: "boolean",
      note: "when short *? slug : text",
      plan: "free|paid",
      either: "int|email",
      group: { a: "int" },
      list: "int[]",
      tuple: Make.tuple("int", "int"),
      record: Make.record("string", "int"),
      free: "object",
      mixed: Make.union({ a: "int" }, "none"),
    }),
  );
  const formats = () => form.getFieldNames().map((name) => form.getField(name).format);
  const containers = ["group", "list", "tuple", "record", undefined, "mixed"];
  expect(formats()).toEqual([undefined, "text", undefined, undefined, ...containers]);
  form.setValues({ short: true, mixed: { a: 1 } });
  expect(formats()).toEqual([undefined, "slug", undefined, undefined, ...containers]);
});

test("a secret text says so", () => {
  const definition = { name: "string", oldPassword: "string", pin: "string" };
  const form = createForm(Interface(definition, { secrets: ["pin"] }));
  expect(form.getFieldNames().map((name) => form.getField(name).format)).toEqual(["string", "secret", "secret"]);
});

test("the locale is the one that words the messages", () => {
  expect(createForm(Interface({ a: "int" }), { locale: "de" }).getLocale()).toBeUndefined();
  const form = createForm(Interface({ a: "int" }, { locale: de }));
  expect(form.getLocale()).toBe(de);
  form.setLocale(fr);
  expect(form.getLocale()).toBe(fr);
});
