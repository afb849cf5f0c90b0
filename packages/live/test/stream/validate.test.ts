import { Interface, Live, Make, SchemaError } from "reliant-type";
import { describe, expect, test } from "vitest";
import { fail, Item, logOf } from "./helpers";

describe("validate", () => {
  test("gives the output or the issues of safeParse", () => {
    const stream = Live.stream(Item);
    expect(stream.validate({ id: 1, other: 2 })).toStrictEqual({
      isValid: true,
      status: "valid",
      index: 0,
      data: { id: 1 },
      errors: {},
      issues: [],
    });
    expect(stream.validate({ id: "1" })).toStrictEqual({
      isValid: false,
      status: "invalid",
      index: 1,
      data: undefined,
      errors: { id: ["Enter a whole number"] },
      issues: Item.safeParse({ id: "1" }).errors,
    });
    expect(Live.stream(Item.loose()).validate({ id: "1" }).data).toEqual({ id: 1 });
  });

  test("finds any odd value invalid, with or without stages", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const getter = Object.defineProperty({}, "id", { enumerable: true, get: () => fail("no") });
    for (const record of [undefined, null, 1n, Symbol(), "text", [], getter, proxy]) {
      for (const stream of [Live.stream(Item), Live.stream(Item).map((same) => same)])
        expect(stream.validate(record).status).toBe("invalid");
    }
  });

  test("passes the context to conditions and rules", async () => {
    const Plan = Interface({ seats: "when tier=free *? int(,1) : int" });
    const Limited = Item.rule("id", (id, { context }) => id <= context.most);
    expect(Live.stream(Plan, { context: { tier: "free" } }).validate({ seats: 2 }).isValid).toBe(false);
    expect((await Live.stream(Limited, { context: { most: 5 } }).validateAsync({ id: 5 })).isValid).toBe(true);
  });

  test("refuses a wrong schema, option, stage or listener at once", () => {
    expect(() => Live.stream({ id: "int" })).toThrow(SchemaError);
    expect(() => Live.stream(Item, { concurrency: 0 })).toThrow('"concurrency" must be a whole number, 1 or more');
    expect(() => Live.stream(Item, { maxQueue: NaN })).toThrow('"maxQueue"');
    expect(() => Live.stream(Item, { maxqueue: 1 })).toThrow('"maxqueue" is not an option');
    expect(() => Live.stream(Item).filter()).toThrow("A stage must be a function");
    expect(() => Live.stream(Item).on("valid")).toThrow("A listener must be a function");
  });
});

describe("stages", () => {
  test("run in the order written, before validation, on the same stream", () => {
    const stream = Live.stream(Item);
    const staged = stream
      .filter(({ id }) => id !== "skip")
      .transform(({ id }) => ({ id: Number(id) }))
      .filter(({ id }) => id !== 2)
      .map(({ id }) => ({ id: id * 10 }));
    const log = logOf(stream);
    expect(staged).toBe(stream);
    expect(["skip", "2", "3", "-1"].map((id) => stream.validate({ id }).status).join()).toBe(
      "filtered,filtered,valid,invalid",
    );
    expect(log.join()).toBe(
      "data skip,filtered skip,data 2,filtered 2,data 3,valid 30,validated 3,data -1,invalid -1,validated -1",
    );
  });

  test.each([
    ["a copy", (record) => ({ ...record, id: "7", added: 1, changed: 2 })],
    ["the record itself", (record) => Object.assign(record, { id: "7", added: 1, changed: 2 })],
  ])("keep the keys that they added or changed in %s", (_, stage) => {
    const validate = (schema, record) => Live.stream(schema.loose()).transform(stage).validate(record);
    const data = { id: 7, added: 1, changed: 2 };
    expect(validate(Item, { changed: 0, untouched: 0 }).data).toEqual(data);
    expect(validate(Item.strict(), { changed: 0 }).data).toEqual(data);
    expect(validate(Item.allowUnknown(), { untouched: 0 }).data).toEqual({ ...data, untouched: 0 });
    expect(Object.keys(validate(Item.strict(), { untouched: 0 }).errors)).toEqual(["untouched"]);
  });

  test("cannot carry a declared key past the schema", () => {
    const stream = Live.stream(Interface({ note: "int?" }).loose()).map(() => ({ note: " " }));
    expect(stream.validate({}).data).toStrictEqual({});
    const counts = Live.stream(Make.record("string", "int").strict()).map(() => ({ a: "x" }));
    expect(counts.validate({}).status).toBe("invalid");
  });

  test("add keys that the conditions of a strict schema can read", () => {
    const Plan = Interface({ seats: "when tier=free *? int(,1) : int" }).strict();
    const stream = Live.stream(Plan).map((plan) => ({ ...plan, tier: "free" }));
    expect(Object.keys(stream.validate({ seats: 2 }).errors)).toEqual(["seats"]);
    expect(stream.validate({ seats: 1 }).data).toEqual({ seats: 1, tier: "free" });
  });

  test("may add __proto__ as an ordinary key", () => {
    const stream = Live.stream(Item.strict()).map(() => JSON.parse('{"id":1,"__proto__":{"admin":true}}'));
    const { data } = stream.validate({});
    expect(Object.keys(data)).toEqual(["id", "__proto__"]);
    expect(data.admin).toBeUndefined();
  });

  test("that throw make an error only of a record that the schema accepts as they got it", () => {
    const errors = [];
    const stream = Live.stream(Item)
      .map(({ id }) => ({ id: Number(id) }))
      .map(() => fail("bug"))
      .on("error", (error, record) => errors.push([error.message, record]));
    expect(stream.validate(null).status).toBe("invalid");
    expect(stream.validate({ id: "x" }).status).toBe("invalid");
    expect(stream.validate({ id: "1" })).toMatchObject({ status: "error", error: { message: "bug" } });
    expect(errors).toEqual([["bug", { id: "1" }]]);
  });

  test("that are async are an error, not a truthy answer", () => {
    const stream = Live.stream(Item).filter(async () => fail("late"));
    expect(() => stream.validate({ id: 1 })).toThrow("A stage cannot be async");
  });
});
