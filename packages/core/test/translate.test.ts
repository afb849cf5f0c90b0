import { Interface, Live, parseFormData, SchemaError } from "reliant-type";
import { expect, test } from "vitest";

const User = Interface({ name: "string(2,)", age: "int --> Years", nick: "string" }, { labels: { name: "Name" } }).rule(
  "nick",
  () => "nick.taken",
);
const input = { name: "a", age: "x", nick: "n" };
const messagesOf = (result) => result.errors.map(({ message }) => message);

test("translate words every issue, also that of a rule, for that parse alone", () => {
  const translate = ({ code, path, min, label, message }) => [code, path, min, label, message].join("|");
  const translated = [
    "too_small|name|2|Name|Enter at least 2 characters",
    "invalid_type|age|||Years",
    "custom|nick|||nick.taken",
  ];
  expect(messagesOf(User.safeParse(input))[0]).toBe("Enter at least 2 characters");
  expect(messagesOf(User.safeParse(input, { translate }))).toEqual(translated);
  expect(messagesOf(parseFormData(User, new URLSearchParams(input), { translate }))).toEqual(translated);
  expect(messagesOf(User.safeParse(input))[0]).toBe("Enter at least 2 characters");
});

test("without an answer, the message stays", () => {
  expect(messagesOf(User.safeParse(input, { translate: () => undefined }))).toEqual(messagesOf(User.safeParse(input)));
});

test("anything but a function is refused", () => {
  expect(() => User.safeParse(input, { translate: "de" as never })).toThrow(SchemaError);
});

test("a stream takes it too", () => {
  const stream = Live.stream(User, { translate: ({ code }) => code });
  expect(stream.validate(input).errors).toEqual({ name: ["too_small"], age: ["invalid_type"], nick: ["custom"] });
});
