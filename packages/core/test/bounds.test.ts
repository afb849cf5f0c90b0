import fc from "fast-check";
import { Interface, Make, Mod, parseFormData, SchemaError } from "reliant-type";
import { afterEach, describe, expect, test, vi } from "vitest";
import { codesOf } from "./issues";

const setClock = (time) => vi.useFakeTimers({ now: new Date(time), toFake: ["Date"] });
afterEach(() => vi.useRealTimers());

describe("a step", () => {
  test("takes every multiple that can be written in decimals, and nothing between", () => {
    const whole = fc.oneof(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -1e11, max: 1e11 }));
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 999 }), fc.integer({ min: -25, max: 20 }), whole, (units, power, times) => {
        const { is } = Make.field(`number(,,${units}e${power})`);
        expect(is(+`${units * times}e${power}`)).toBe(true);
        expect(is(+`${units * times + 1}e${power}`)).toBe(units === 1);
        expect(is(+`${units * times}.5e${power}`)).toBe(false);
      }),
      { numRuns: 1000 },
    );
  });

  test("counts from 0, and its issue names it", () => {
    expect(Make.field("int(1,,5)").safeParse(6).errors).toMatchObject([{ code: "invalid_step", step: 5 }]);
  });
});

test("string.trim trims the output, and conditions and rules see that", () => {
  const Named = Interface({ title: "when name=Al *? int", name: "string.trim(2,3)" }).rule(
    "name",
    (name) => name === "Al",
  );
  expect(Named.parse({ name: "\u00a0 Al\n", title: 1 })).toEqual({ name: "Al", title: 1 });
});

describe("a bound from the clock", () => {
  test("is read at each check", () => {
    const { is, safeParse } = Make.field("date.iso(today,)");
    setClock("2031-03-07T23:59Z");
    expect([is("2031-03-07"), is("2031-03-06")]).toEqual([true, false]);
    setClock("2031-03-08T00:00Z");
    expect(is("2031-03-07")).toBe(false);
    expect(safeParse("2031-03-07").errors).toMatchObject([{ min: "2031-03-08", message: "Enter 2031-03-08 or later" }]);
  });

  test.each([
    ["2028-02-29", "today-18y", "2010-02-28"],
    ["2031-03-31", "today-1m", "2031-02-28"],
    ["2031-01-31", "today+13m", "2032-02-29"],
    ["2031-12-25", "today+2w", "2032-01-08"],
    ["2031-03-01", "now-1d", "2031-02-28"],
  ])("on %s, %s is %s", (day, bound, max) => {
    setClock(`${day}T12:00Z`);
    expect(Make.field(`date.iso(,${bound})`).safeParse("2999-01-01").errors[0].max).toBe(max);
  });

  test("has the day of the time zone", () => {
    setClock("2031-03-08T00:00Z");
    const timeZone = "America/Los_Angeles";
    const passes = (type, value) => Make.field(type).safeParse(value, { timeZone }).success;
    for (const type of ["date.iso(today,today)", "date(today,today)"])
      expect(["2031-03-06", "2031-03-07", "2031-03-08"].map((day) => passes(type, day))).toEqual([false, true, false]);
    const times = ["2031-03-07T07:59Z", "2031-03-07T08:00Z", "2031-03-07T23:59", "2031-03-08T08:00Z"];
    expect(times.map((time) => passes("datetime(today,today)", time))).toEqual([false, true, true, false]);
  });

  test("keeps the time of day when the clocks change, and its message is in local time", () => {
    setClock("2031-03-20T09:00:30Z");
    const issueOf = (value, timeZone) => Make.field("datetime(now,now+2w)").safeParse(value, { timeZone }).errors[0];
    expect(issueOf("2031-04-03T10:01", "Europe/Berlin")).toMatchObject({
      min: "2031-03-20T09:00:30.000Z",
      max: "2031-04-03T08:00:30.000Z",
      message: "Enter 2031-04-03 10:00 or earlier",
    });
    expect(issueOf("2031-03-20T09:00Z").message).toBe("Enter 2031-03-20 09:01 UTC or later");
  });
});

describe("a bound from another field", () => {
  const Trip = Interface({ end: "date.iso(@start,)", start: "date.iso(2020-01-01,)?" });

  test("applies in any order of declaration, but not while that field is blank or invalid", () => {
    expect(Trip.safeParse({ start: "2024-05-03", end: "2024-05-02" }).errors).toMatchObject([
      { path: ["end"], code: "too_small", min: "2024-05-03" },
    ]);
    expect(Trip.is({ start: "2024-05-03", end: "2024-05-03" })).toBe(true);
    expect(Trip.is({ end: "2000-01-01" })).toBe(true);
    expect(codesOf(Trip.safeParse({ start: "2019-01-01", end: "2000-01-01" }))).toEqual(["start too_small"]);
  });

  test("is looked up as in a condition, and sees converted values and defaults", () => {
    const Order = Interface(
      {
        limits: { most: Make.field("int").default(5) },
        rows: [{ least: "int", n: "int(@least,@limits.most)" }],
        tip: "int(,@cap)",
      },
      { loose: true },
    );
    const rows = [
      { least: "2", n: "1" },
      { least: "0", n: "1" },
      { least: "0", n: "6" },
    ];
    expect(codesOf(Order.safeParse({ limits: {}, rows, tip: 2 }, { context: { cap: 1 } }))).toEqual([
      "rows.0.n too_small",
      "rows.2.n too_big",
      "tip too_big",
    ]);
  });

  test("is off when its field fails its own such bound, unless the two bound each other", () => {
    const Chain = Interface({ c: "int(@b,)", b: "int(@a,)", a: "int" });
    expect(codesOf(Chain.safeParse({ a: 9, b: 5, c: 1 }))).toEqual(["b too_small"]);
    const Range = Interface({ min: "int(0,@max)", max: "int(@min,)" });
    expect(codesOf(Range.safeParse({ min: 5, max: 3 }))).toEqual(["min too_big", "max too_small"]);
    expect(codesOf(Range.safeParse({ min: -1, max: -3 }))).toEqual(["min too_small"]);
  });

  test.each([
    ["date.iso", "2024-05-03", "date.iso(@a+1d,)", "2024-05-04", "2024-05-03"],
    ["date.iso", "2024-05-03", "date.iso(,@a-1w)", "2024-04-26", "2024-04-27"],
    ["date", "2024-05-03", "datetime(,@a)", "2024-05-03T23:59Z", "2024-05-04T00:00Z"],
    ["datetime", "2024-05-03T00:00Z", "datetime(,@a)", "2024-05-03T00:00Z", "2024-05-03T00:01Z"],
    ["datetime", "2024-05-03T10:00Z", "date.iso(@a,)", "2024-05-03", "2024-05-02"],
    ["time", "09:30", "time(@a,)", "09:30", "09:29:59"],
    ["int", 2, "string.trim(,@a)", " 😀😀 ", "abc"],
    ["int", 2, "file(,@a)", new Blob(["ab"]), new Blob(["abc"])],
  ])("%s %s bounds %s", (typeOfA, a, b, good, bad) => {
    const { is } = Interface({ a: typeOfA, b });
    expect([is({ a, b: good }), is({ a, b: bad })]).toEqual([true, false]);
  });

  test("follows a rename, travels as JSON, and gives way to min()", () => {
    const Renamed = Mod.rename(Trip, { start: "first-day" });
    const sent = Interface(JSON.parse(JSON.stringify(Renamed.definition)));
    for (const { is } of [Renamed, sent]) expect(is({ "first-day": "2024-05-03", end: "2024-05-02" })).toBe(false);
    expect(Make.field("int(@a,)").min(1).definition).toBe("int(1,)");
    expect(Interface({ a: "int", b: "int(@a,)" }).min(1).definition).toEqual({ a: "int(1,)", b: "int(@a,)" });
    expect(Mod.clone(Interface({ n: "int", rows: "int[](@n,)" })).definition.rows).toBe("int[](@n,)");
  });

  test.each([
    [{ a: "string", b: "int(@a,)" }, "b: @a is string, which cannot be a bound of int"],
    [{ a: "int", b: "string(=@a)" }, "never equals"],
    [{ max: "int", rows: [{ max: "int(,@max)" }] }, "rows.*.max: @max is this field itself"],
    [{ a: "int", b: "int(@a+1,)" }, 'Expected ")"'],
    [{ a: "date(today+1h,)" }, "d, w, m or y"],
    [{ a: "date(today+1d,today)" }, "out of order"],
    [{ a: "date(today+9999y,)" }, "1,000 years"],
  ])("%j could never work, and is refused", (definition, words) => {
    expect(() => Interface(definition)).toThrow(SchemaError);
    expect(() => Interface(definition)).toThrow(words);
  });
});

describe("equality with another field", () => {
  const post = (schema, text) => parseFormData(schema, new URLSearchParams(text));

  test("is a fault of the copy", () => {
    const Mail = Interface({
      again: "email(=@email)",
      email: Make.field("email").transform((text) => text.toLowerCase()),
    });
    expect(Mail.is({ email: "A@b.de", again: "A@b.de" })).toBe(true);
    expect(Mail.safeParse({ email: "a@b.de", again: "c@b.de" }).errors).toMatchObject([
      { path: ["again"], code: "not_equal", received: "c@b.de", message: "The two entries do not match" },
    ]);
  });

  test("lets a form leave both blank, but not one", () => {
    const Change = Interface({ password: "password?", again: "string(=@password)" });
    expect(codesOf(post(Change, "password=&again="))).toEqual([]);
    for (const text of ["password=Passw0rdd&again=", "password=&again=x"])
      expect(codesOf(post(Change, text))).toEqual(["again not_equal"]);
  });

  test.each([
    ["its key", Interface({ password: "string", b: { again: "string(=@password)" } }), "password"],
    ["its keyword", Interface({ pin: "password", b: { again: "string(=@pin)" } }), "pin"],
    ["the option", Interface({ pin: "string", b: { again: "string(=@pin)" } }, { secrets: ["pin"] }), "pin"],
    ["its group", Interface({ a: { pin: "string" }, b: { again: "string(=@a.pin)" } }, { secrets: ["a"] }), "a.pin"],
    ["being a copy", Interface({ a: "password", pin: "string(=@a)", b: { again: "string(=@pin)" } }), "pin"],
  ])("makes a secret of the copy of one that is secret by %s", (_, schema, name) => {
    const result = post(schema, `${name}=Hunter222&b.again=Hunter223`);
    expect(codesOf(result)).toContain("b.again not_equal");
    expect(JSON.stringify([result, schema.safeParse({ b: [{ again: "Hunter223" }] })])).not.toContain("Hunter");
  });

  test("echoes a copy of what merely stands beside a secret, and quotes no secret as a bound", () => {
    const Beside = Interface({ user: { email: "email", password: "string" }, again: "string(=@user.email)" });
    expect(post(Beside, "again=x").reply.values.again).toBe("x");
    const Guess = Interface({ pin: "int", guess: "int(@pin,)" }, { secrets: ["pin"] });
    const { errors } = Guess.safeParse({ pin: 4711, guess: 1 });
    expect(errors).toMatchObject([{ code: "too_small", message: "Enter a valid value" }]);
    expect(JSON.stringify(errors)).not.toContain("4711");
  });
});
