import { Interface, liveForm } from "reliant-type";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => {
  vi.restoreAllMocks();
  document.documentElement.lang = "";
});

test("a form asks Intl nothing until a value depends on the page's language or time zone", () => {
  // A language that no other test has made known.
  document.documentElement.lang = "de-LU";
  const spies = [
    vi.spyOn(Intl.DateTimeFormat.prototype, "resolvedOptions"),
    vi.spyOn(Intl.NumberFormat, "supportedLocalesOf"),
  ];
  const asked = () => spies.map((spy) => spy.mock.calls.length > 0);
  const { store: form } = liveForm(
    Interface({ email: "email", kind: "a|b", count: "when kind=a *? int(1,)", most: "int(@count,)", at: "datetime?" }),
  );
  form.setValues({ email: "ada@example.com", kind: "a", count: "2", most: "3" });
  expect([form.getState().isValid, ...asked()]).toEqual([true, false, false]);

  form.setValue("most", "1.000");
  expect([form.getState().isValid, ...asked()]).toEqual([true, false, true]);
  form.setValue("at", "2031-03-07T18:30");
  expect([form.getState().isValid, ...asked()]).toEqual([true, true, true]);
});
