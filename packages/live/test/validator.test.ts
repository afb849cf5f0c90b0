import { Interface, Live } from "reliant-type";
import { expect, test, vi } from "vitest";

const User = Interface({ email: "email", born: "date", kind: "a|b", code: "when kind=a *? int : =0" });

test("fields are judged as given, one at a time", () => {
  const validator = Live.validator(User);
  expect([validator.isValid, validator.errors]).toEqual([false, {}]);
  expect(validator.validateField("email", " a@b.de")).toEqual({
    field: "email",
    value: " a@b.de",
    isValid: false,
    errors: ["Enter a valid email address"],
  });
  expect(validator.validateField("code", 5).errors).toEqual(["This must be 0"]);
  validator.validateField("kind", "a");
  expect([validator.errors, validator.data]).toEqual([
    { email: ["Enter a valid email address"] },
    { email: " a@b.de", code: 5, kind: "a" },
  ]);
  expect(Live.validator(User.loose()).validateField("email", " a@b.de").isValid).toBe(true);
  expect(() => validator.validateField("emial", "")).toThrow("emial");
});

test("validateAll judges the values so far, or the data that it is given", () => {
  const validator = Live.validator(User);
  validator.validateField("email", "a@b.de");
  expect(Object.keys(validator.validateAll().errors).sort()).toEqual(["born", "kind"]);
  expect(validator.validateAll({ email: "x" })).toMatchObject({
    isValid: false,
    data: { email: "x" },
    errors: { email: [expect.any(String)] },
  });
  validator.validateField("born", "2000-01-01");
  validator.validateField("kind", "b");
  expect(validator.validateAll()).toEqual({
    isValid: true,
    data: { email: "a@b.de", born: new Date("2000-01-01"), kind: "b", code: 0 },
    errors: {},
    issues: [],
  });
});

test("listeners hear once for each call, and of a verdict that another field changed", () => {
  const validator = Live.validator(User);
  const [all, code] = [vi.fn(), vi.fn()];
  const stops = [validator.onValidation(all), validator.onFieldValidation("code", code)];
  validator.validateField("code", 5);
  validator.validateField("code", 5);
  validator.validateField("email", "x");
  validator.validateField("kind", "a");
  validator.validateAll();
  stops.forEach((stop) => stop());
  validator.validateField("code", "x");
  expect(all).toHaveBeenCalledTimes(5);
  expect(all.mock.calls[0][0]).toMatchObject({
    isValid: false,
    errors: { code: ["This must be 0"] },
    timestamp: expect.any(Date),
  });
  expect(code.mock.calls.map(([{ isValid }]) => isValid)).toEqual([false, false, true]);
});

test("an async rule's answer reaches the field's listeners", async () => {
  const validator = Live.validator(Interface({ name: "string" }).rule("name", async () => "Taken"));
  const listener = vi.fn();
  validator.onFieldValidation("name", listener);
  expect(validator.validateField("name", "ada")).toMatchObject({ isValid: false, errors: [] });
  await vi.waitFor(() => expect(listener).toHaveBeenLastCalledWith(expect.objectContaining({ errors: ["Taken"] })));
});

test("a form's option is refused", () => {
  expect(() => Live.validator(Interface({}), { mode: "onChange" })).toThrow('"mode" is not an option');
});
