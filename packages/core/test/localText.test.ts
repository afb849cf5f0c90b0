import fc from "fast-check";
import { createForm, Interface, Make, parseFormData } from "reliant-type";
import { describe, expect, test } from "vitest";

/** The output, or the code of the first issue in angle brackets. */
function read(type, cell, locale) {
  const result = Interface({ cell: type }, { loose: true }).safeParse({ cell }, { locale });
  return result.success ? result.data.cell : `<${result.errors[0].code}>`;
}

describe("what Intl writes is read back", () => {
  const locales = `am ar ar-EG ar-MA bg bn ca cs da de de-CH el en en-AU en-CA en-GB en-IN es es-MX et eu fa fi fr fr-CA
    he hi hr hu hy id is it ja ka kk km ko lt lv mn mr ms my nb ne nl pl pt pt-PT ro ru sk sl sr sv sw ta te th tr uk ur
    vi zh zh-HK zh-TW`.split(/\s+/);
  const instants = fc
    .integer({ min: Date.UTC(1920, 0) / 60_000, max: Date.UTC(2080, 0) / 60_000 })
    .map((minutes) => new Date(minutes * 60_000));
  const dayStyles = [{}, { dateStyle: "medium" }, { dateStyle: "long" }, { dateStyle: "full" }];
  const timeStyles = [{ timeStyle: "short" }, { hour: "numeric", minute: "2-digit", hour12: true }];

  test.each(locales)("in %s", (locale) => {
    const expectRead = (type, text, value) => expect(read(type, text, locale), text).toEqual(value);
    fc.assert(
      fc.property(instants, fc.integer(), fc.constantFrom(1, 10, 1000), (instant, whole, divisor) => {
        const iso = instant.toISOString();
        const write = (style) => new Intl.DateTimeFormat(locale, { ...style, timeZone: "UTC" }).format(instant);
        for (const style of dayStyles) expectRead("date.iso", write(style), iso.slice(0, 10));
        for (const style of timeStyles) expectRead("time", write(style), iso.slice(11, 16));
        expectRead("datetime", write({ dateStyle: "long", timeStyle: "short" }), instant);
        expectRead("datetime", instant.toLocaleString(locale, { timeZone: "UTC" }), instant);
        for (const number of [whole / divisor, (whole % 1e6) / divisor + 0])
          expectRead("number", number.toLocaleString(locale), number);
      }),
      { numRuns: 12 },
    );
  });
});

test.each([
  ["number", "١٬٢٣٤٫٥", 1234.5],
  ["number", "۱٫۲۳۴", 1.234],
  ["int", "১২,৩৪,৫৬৭", 1234567],
  ["int", "\u200e-5", -5],
  ["int", "𝟗𝟘", 90],
  ["int", "1\u202e23", "<invalid_type>"],
  ["date.iso", "2024年5月3日", "2024-05-03"],
  ["date.iso", "2024년 5월 3일", "2024-05-03"],
  ["date.iso", "Friday, May 3, 2024", "2024-05-03"],
  ["date.iso", "Monday, May 3, 2024", "<invalid_date>"],
  ["date.iso", "2023年2月29日", "<invalid_date>"],
  ["datetime", "Fri, 03 May 2024 15:30:00 GMT", new Date("2024-05-03T15:30Z")],
  ["datetime", "May 3, 2024 at 3:30 PM", new Date("2024-05-03T15:30Z")],
  ["time", "3:30 p.m.", "15:30"],
  ["time", "12:05\u202fa.\xa0m.", "00:05"],
  ["time", "15.30", "<invalid_time>"],
  ["1|1000", "1.000", "<ambiguous>"],
])("without a locale, %s reads %j", (type, text, expected) => expect(read(type, text)).toEqual(expected));

test.each([
  ["th", "date.iso", "3/5/2567", "2024-05-03"],
  ["th", "date.iso", "29/2/2567", "2024-02-29"],
  ["th", "date.iso", "29/2/2568", "<invalid_date>"],
  ["th", "date.iso", "3/5/2024", "2024-05-03"],
  ["th", "date.iso", "2567-05-03", "2567-05-03"],
  ["th", "date.iso", "3 May 2567", "2024-05-03"],
  ["en-GB", "date.iso", "3/5/2567", "2567-05-03"],
  ["fa", "date.iso", "1403/2/14", "2024-05-03"],
  ["fa", "date.iso", "1403/12/30", "2025-03-20"],
  ["fa", "date.iso", "1402/12/30", "<invalid_date>"],
  ["fa", "date.iso", "2024/5/3", "2024-05-03"],
  ["ar-u-ca-islamic-umalqura", "date.iso", "24/10/1445", "<ambiguous>"],
  ["es", "date.iso", "3 DE MAYO DE 2024", "2024-05-03"],
  ["es", "date.iso", "31 de abril de 2024", "<invalid_date>"],
  ["es", "date.iso", "3 de mayo de 24", "<invalid_date>"],
  ["ru", "date.iso", "3 мая 2024", "2024-05-03"],
  ["fi", "date.iso", "3 Mar 2024", "<ambiguous>"],
  ["fi", "time", "15.61", "<invalid_time>"],
  ["fr", "int", "1.000", "<ambiguous>"],
  ["fr", "int", "+12.000", "<ambiguous>"],
  ["fr", "number", "1.234", 1.234],
  ["de-AT", "int", "1.000", "<ambiguous>"],
  ["de-AT", "number", "1.234", "<ambiguous>"],
  ["de-AT", "number", "1.234,5", 1234.5],
])("under %s, %s reads %j", (locale, type, text, expected) => expect(read(type, text, locale)).toBe(expected));

test("under a language without data, only what no locale could change is read", () => {
  const unknown = "qaa";
  expect(["1.234", "1,234", "1.234,5", "1.5"].map((text) => read("number", text, unknown))).toEqual([
    "<ambiguous>",
    "<ambiguous>",
    1234.5,
    1.5,
  ]);
  expect(["03/05/2024", "25/12/2567", "25/12/2024"].map((text) => read("date.iso", text, unknown))).toEqual([
    "<ambiguous>",
    "<ambiguous>",
    "2024-12-25",
  ]);
});

test.each([
  ["phone", "\u202a+1\xa0(555)\u202f123\u20114567\u202c", "+1 (555) 123-4567"],
  ["phone", "\u200e+44 20\u200b 7946\u20130958", "+44 20 7946-0958"],
  ["phone", "０３－１２３４－５６７８", "03-1234-5678"],
  ["email", "\u200b\u2066ada\u2011l@example.com\u2069\ufeff\xa0", "ada-l@example.com"],
  ["email", "ada\u200b@example.com", "<invalid_email>"],
  ["url", "\u200fhttps://my\u2011site.com/❤️\u200b", "https://my-site.com/❤️"],
  ["ip", "\u200e10.0.0.1", "10.0.0.1"],
  ["boolean", "yes\u200f", true],
  ["New York|Paris", "\u200bnew\xa0york", "New York"],
  ["email?", "\u200b ", undefined],
  ["string!", "\u200b", "<required>"],
  ["string", "\u200ba\xa0b", "\u200ba\xa0b"],
  ["password", "\u200bPass\u2011w0rd", "\u200bPass\u2011w0rd"],
])("pasted into %s: %j", (type, text, expected) => expect(read(type, text)).toBe(expected));

test("no invisible character passes in an email address or a host name", () => {
  const [email, url] = [Make.field("email"), Make.field("url")];
  const passing = [];
  for (let code = 0; code < 0xe1000; code++) {
    const character = String.fromCodePoint(code);
    if (!/\p{Default_Ignorable_Code_Point}/u.test(character)) continue;
    const addresses = [`a${character}b@example.com`, `ab@exa${character}mple.com`, `ab@example.com${character}`];
    if (addresses.some(email.is) || url.is(`https://exa${character}mple.com`)) passing.push(code);
  }
  expect(passing).toEqual([]);
  expect(["josé@example.com", "jose\u0301@example.com", "संपर्क@डाटामेल.भारत"].every(email.is)).toBe(true);
});

test("a whole number that is too large says so", () => {
  const messageFor = (type, cell) => Interface({ cell: type }).loose().safeParse({ cell }).errors[0].message;
  for (const large of ["9".repeat(20), "9".repeat(400), 2 ** 53])
    expect(messageFor("int", large)).toBe("Enter 9007199254740991 or less");
  expect(messageFor("int", `-${"9".repeat(20)}`)).toBe("Enter -9007199254740991 or more");
  expect(messageFor("int(0,120)", "9".repeat(20))).toBe("Enter 120 or less");
  expect(Make.field("int").safeParse(1e20).errors[0].code).toBe("too_big");
  expect(read("int", "9007199254740991")).toBe(Number.MAX_SAFE_INTEGER);
});

describe("a timestamp in date.iso", () => {
  const schema = Interface({ on: "date.iso" });
  const timeZone = "America/Los_Angeles";

  test.each([
    [new Date("2031-03-07")],
    [new Date("2031-03-07T18:30-08:00")],
    [Date.parse("2031-03-07T18:30-08:00")],
    ["2031-03-07T00:00:00.000Z"],
    ["2031-03-07T00:00:00+01:00"],
    ["2031-03-08 02:30:00+00"],
    ["2031-03-07 23:30:00"],
  ])("%j is its day in a form, and picking that day changes nothing", async (on) => {
    const form = createForm(schema, { initialValues: { on }, timeZone });
    expect((await form.submit()).data).toEqual({ on: "2031-03-07" });
    form.setValue("on", "2031-03-07");
    expect(form.getState().isDirty).toBe(false);
    if (typeof on === "string")
      expect(parseFormData(schema, new URLSearchParams({ on }), { timeZone }).data).toEqual({ on: "2031-03-07" });
  });

  test.each([[new Date(NaN)], [1930608000], [20310307], [1e300]])("%j is refused", (on) => {
    expect(createForm(schema, { initialValues: { on } }).getState().isValid).toBe(false);
  });

  test("a loose schema drops no time of day, and a union leaves a timestamp to the member that takes it", async () => {
    expect(read("date.iso", "2031-03-07T00:00:00.000Z")).toBe("2031-03-07");
    expect(read("date.iso", "2031-03-07T10:00Z")).toBe("<invalid_date>");
    const on = new Date("2031-03-07T10:00Z");
    const form = createForm(Interface({ on: "(date.iso)|(datetime)" }), { initialValues: { on } });
    expect((await form.submit()).data).toEqual({ on });
  });
});
