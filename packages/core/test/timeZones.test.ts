import fc from "fast-check";
import { createForm, Interface, Live, parseFormData, SchemaError } from "reliant-type";
import { expect, test } from "vitest";

const losAngeles = "America/Los_Angeles";
const berlin = "Europe/Berlin";
const zones = [
  losAngeles,
  berlin,
  "UTC",
  "Asia/Kathmandu",
  "Pacific/Kiritimati",
  "Pacific/Pago_Pago",
  "America/Havana",
];
const HOUR = 3_600_000;

/** The output as ISO text, or the code of the first issue. */
function read(type, at, timeZone, options) {
  const result = Interface({ at: type }, options).safeParse({ at }, { timeZone });
  return result.success ? result.data.at.toISOString() : result.errors[0].code;
}

test.each([{}, { loose: true }])("a time without an offset is read in the zone, with %j", (options) => {
  const instant = (text, timeZone) => read("datetime", text, timeZone, options);
  expect(instant("2031-03-07T20:00", losAngeles)).toBe("2031-03-08T04:00:00.000Z");
  expect(instant("2031-03-07T20:00", undefined)).toBe("2031-03-07T20:00:00.000Z");
  expect(instant("2031-03-07T20:00+01:00", losAngeles)).toBe("2031-03-07T19:00:00.000Z");
  expect(instant("2031-03-07", losAngeles)).toBe("2031-03-07T00:00:00.000Z");
  expect(instant("2024-03-31T02:30", berlin)).toBe("2024-03-31T01:30:00.000Z");
  expect(instant("2024-10-27T02:30", berlin)).toBe("2024-10-27T00:30:00.000Z");
  expect(instant("2031-02-30T20:00", berlin)).toBe("invalid_date");
});

test.each([
  ["datetime(,2031-03-07)", "2031-03-07T20:00", losAngeles, undefined],
  ["datetime(,2031-03-07)", new Date("2031-03-07T16:00-08:00"), losAngeles, undefined],
  ["datetime(,2031-03-07)", "2031-03-08T00:00", berlin, "too_big"],
  ["datetime(2031-03-07,)", new Date("2031-03-06T16:00-08:00"), losAngeles, "too_small"],
  ["datetime(2031-03-07,)", "2031-03-07", losAngeles, undefined],
  ["date(2031-03-07,)", new Date("2031-03-07T00:00+01:00"), berlin, undefined],
  ["date(2031-03-07,)", new Date("2031-03-07T00:00+01:00"), undefined, "too_small"],
  ["date(2031-03-07,)", new Date("2031-03-07"), losAngeles, undefined],
  ["date(,2031-03-07)", new Date("2031-03-08"), losAngeles, "too_big"],
  ["date(,2031-03-07)", "2031-03-08", losAngeles, "too_big"],
  ["date(,2031-03-07)", "2031-03-07T16:00", losAngeles, undefined],
  ["datetime(2031-03-07T09:00,)", "2031-03-07T09:00", berlin, undefined],
  ["datetime(2031-03-07T09:00,)", "2031-03-07T08:59", losAngeles, "too_small"],
  ["datetime(2031-03-07T09:00Z,)", "2031-03-07T09:59", berlin, "too_small"],
  ["datetime(2031-03-07T09:00Z,)", "2031-03-07T01:00", losAngeles, undefined],
  ["datetime(2031-03-07,)", new Date(8.64e15), berlin, undefined],
  ["datetime(2031-03-07,)", new Date(-8.64e15), losAngeles, "too_small"],
])("%s with %j in %s, in a parse, a form and on a server", (type, at, timeZone, code) => {
  const schema = Interface({ at: type });
  expect(schema.safeParse({ at }, { timeZone }).errors[0]?.code).toBe(code);
  expect(schema.loose().safeParse({ at }, { timeZone }).errors[0]?.code).toBe(code);
  expect(createForm(schema, { initialValues: { at }, timeZone }).getState().isValid).toBe(!code);
  expect(Live.validator(schema, { timeZone }).validateField("at", at).isValid).toBe(!code);
  if (typeof at === "string")
    expect(parseFormData(schema, new URLSearchParams({ at }), { timeZone }).errors[0]?.code).toBe(code);
});

test("an instant is within a day, for a bound and for a condition, exactly when Intl shows that day", () => {
  // Among these, the days on which the clocks change in Los Angeles and Havana, and in Berlin.
  const days = fc.constantFrom("2031-01-01", "2031-03-09", "2031-03-30", "2031-10-26", "2031-11-02");
  const quarters = fc.integer({ min: -64, max: 160 });
  fc.assert(
    fc.property(days, quarters, fc.constantFrom(0, -1), fc.constantFrom(...zones), (day, quarter, less, timeZone) => {
      const at = new Date(Date.parse(day) + (quarter * HOUR) / 4 + less);
      const shown = at.toLocaleDateString("sv", { timeZone });
      const schema = Interface({ at: `datetime(${day},${day})`, late: `when at>${day} *? =yes : =no` });
      const result = schema.safeParse({ at }, { timeZone });
      expect(result.errors[0]?.code).toBe(shown === day ? undefined : shown < day ? "too_small" : "too_big");
      const conditions = Interface({
        at: "datetime",
        text: "string",
        same: `when at=${day} *? =true : =false`,
        late: `when text>${day} *? =true : =false`,
      });
      const text = new Date(+at + 1 + less).toISOString();
      expect(conditions.parse({ at, text }, { timeZone })).toMatchObject({
        same: shown === day,
        late: new Date(text).toLocaleDateString("sv", { timeZone }) > day,
      });
    }),
    { numRuns: 300 },
  );
});

test("a day in a date field is that day for a condition in every zone", () => {
  const schema = Interface({ on: "date", match: "when on=2031-03-07 *? =true : =false" });
  for (const timeZone of zones) expect(schema.parse({ on: "2031-03-07" }, { timeZone }).match).toBe(true);
});

test("an unknown zone is refused, also where no date needs it", async () => {
  const schema = Interface({ name: "string" });
  expect(() => schema.safeParse({ name: "" }, { timeZone: "Mars" })).toThrow(SchemaError);
  await expect(schema.parseAsync({ name: "" }, { timeZone: "Mars" })).rejects.toThrow('"Mars" is not a time zone');
});
