import { Interface, Live, Make } from "reliant-type";
import { csvRows } from "reliant-type/csv";
import { expect, test } from "vitest";
import { z } from "zod";
import { read } from "./helpers";

const validOf = async (text, schema, options?) => {
  const { valid, invalid } = await read(text, schema, options);
  expect(invalid).toEqual([]);
  return valid;
};

test("a blank cell means what it does to a loose schema, and text stays text", async () => {
  const fields = {
    zip: "string",
    a: "string",
    b: "int?",
    c: "int|null",
    d: Make.field("int").default(7),
    e: "x|y",
    f: "time",
  };
  const cells = { zip: "01067", a: "", b: "", c: "", d: "", e: "Y", f: "2:30 pm" };
  const text = `${Object.keys(cells)}\n${Object.values(cells)}`;
  const expected = [{ zip: "01067", a: "", c: null, d: 7, e: "y", f: "14:30" }];
  expect([Interface(fields).loose().parse(cells)]).toEqual(expected);
  for (const schema of [Interface(fields), Interface(fields).loose()])
    expect(await validOf(text, schema)).toEqual(expected);
});

test("columns are found by path, by words and by label, and only required ones have to be there", async () => {
  const schema = Interface(
    {
      tempMax: "number",
      id: "int",
      ID: "int",
      note: "string?",
      address: { city: "string!", zip: "string" },
      extra: { a: "int?" },
    },
    { labels: { "address.zip": "Postcode" } },
  );
  expect(await validOf("Temp Max,ID,id,address.city,postcode\n1,2,3,Oslo,0150", schema)).toEqual([
    { tempMax: 1, ID: 2, id: 3, address: { city: "Oslo", zip: "0150" }, extra: {} },
  ]);
  await expect(read("temp_max,ID,id,Address City\n", schema)).rejects.toThrow('"address.zip" is missing');
});

test("groups and lists that are left blank are missing", async () => {
  const schema = Interface({ id: "int", "home?": { city: "string!" }, tags: "string[]", items: [{ qty: "int" }] });
  expect(await validOf("id,home.city,tags,items.0.qty,items[1].qty\n1,,,2,\n2,Oslo,a,3,4", schema)).toEqual([
    { id: 1, tags: [], items: [{ qty: 2 }] },
    { id: 2, home: { city: "Oslo" }, tags: ["a"], items: [{ qty: 3 }, { qty: 4 }] },
  ]);
});

test("a recursive schema takes columns of any depth", async () => {
  const Person = Interface({ age: "int", "boss?": Make.lazy(() => Person) });
  expect(
    await validOf("age,boss.age,boss.boss.age,boss.boss.boss.age,boss.boss.boss.boss.age\n1,2,3,4,5\n1,,,,", Person),
  ).toEqual([{ age: 1, boss: { age: 2, boss: { age: 3, boss: { age: 4, boss: { age: 5 } } } } }, { age: 1 }]);
});

test("conditions, unions, transforms and foreign schemas get converted values", async () => {
  const schema = Interface({
    kind: "count|code",
    value: "when kind=count *? int : string",
    price: "when kind=count *? number : =null",
    size: Make.field("number").transform((size) => size * 2),
    name: z.string().min(1),
  });
  expect(
    await validOf("kind;value;price;size;name\ncount;007;1.234;1,5;a\ncode;007;;2;b\ncount;1;0,5;1.000;c", schema),
  ).toEqual([
    { kind: "count", value: 7, price: 1234, size: 3, name: "a" },
    { kind: "code", value: "007", price: null, size: 4, name: "b" },
    { kind: "count", value: 1, price: 0.5, size: 2000, name: "c" },
  ]);
});

test("a field with several types never reads a cell against its column, and takes it as text where it may", async () => {
  const schema = Interface({ kind: "price|code", value: "when kind=price *? number : string" });
  const text = "kind;value\nprice;1.234\ncode;1.234\nprice;0,5";
  expect(await read(text, schema)).toMatchObject({
    valid: [{ value: "1.234" }, { value: 0.5 }],
    invalid: [[2, { value: [expect.stringContaining('"locale"')] }]],
  });
  expect(await validOf(text, schema, { locale: "de" })).toMatchObject([1234, "1.234", 0.5].map((value) => ({ value })));
});

test("other columns are dropped, kept or refused as the schema says", async () => {
  const schema = Interface({ id: "int" });
  const text = "id,__proto__,note\n1,x,y";
  expect(await validOf(text, schema)).toEqual([{ id: 1 }]);
  const { value } = (await csvRows(text, schema.allowUnknown()).next()).value;
  expect(JSON.stringify(value)).toBe('{"id":1,"__proto__":"x","note":"y"}');
  await expect(read(text, schema.strict())).rejects.toThrow('no field for "__proto__", "note"');
});

test("a schema that names no column takes the first row that is no padded title as the header", async () => {
  expect(await validOf("\nTitle;\na;b c\n1,5;2", Interface({}).allowUnknown())).toEqual([{ a: "1,5", "b c": "2" }]);
  expect(await validOf("Title;\na;b c\n1,5;2", Make.record("string", "number"))).toEqual([{ a: 1.5, "b c": 2 }]);
});

test("a cell in doubt is reported beside the row's other faults, also by a loose or async schema", async () => {
  const plain = Interface({ amount: "number", email: "email" });
  for (const schema of [plain, plain.loose(), plain.rule("email", async () => true)]) {
    expect((await read("amount;email\n1.234;ada", schema)).invalid).toEqual([
      [2, { amount: [expect.stringContaining('"locale"')], email: ["Enter a valid email address"] }],
    ]);
  }
});

test("a stage may drop or mend a row with a cell in doubt", async () => {
  const schema = Interface({ name: "string", share: "number" });
  const stream = Live.stream(schema)
    .filter(({ name }) => name !== "Total")
    .transform((row) => ({ ...row, share: parseFloat(row.share) }));
  const { valid, invalid } = await read("name,share\na,15%\nTotal,$3", schema, undefined, stream);
  expect([valid, invalid]).toEqual([[{ name: "a", share: 15 }], []]);
});

test("a secret keeps its spaces, and stays out of results", async () => {
  const schema = Interface({ password: "string", pin: "number" }, { secrets: ["pin"] });
  expect(await validOf("pin,password\r\n1, a b \r\n", schema)).toEqual([{ pin: 1, password: " a b " }]);
  const stream = Live.stream(schema);
  const { value: row } = await csvRows("password,pin\nhunter2,$4711", schema).next();
  const result = stream.validate(row);
  expect(result.status).toBe("invalid");
  expect(JSON.stringify(result)).not.toMatch(/hunter2|4711/);
});
