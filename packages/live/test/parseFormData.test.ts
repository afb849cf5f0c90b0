import fc from "fast-check";
import { createForm, Interface, Make, parseFormData, parseFormDataAsync } from "reliant-type";
import { expect, test } from "vitest";
import { codesOf } from "../../core/test/issues";

const Order = Interface({
  email: "email",
  password: "string(8,)",
  kind: "personal|business",
  vatId: "when kind=business *? string! : =null",
  news: "boolean",
  tags: "(a|b)[]",
  "address?": { city: "string!" },
  rows: [{ count: "int(1,)", note: "string?" }],
}).rule("email", (email, { values }) => !values.password.includes(email) || "Not in the password");
const sent = (query) => new URLSearchParams(query);
const valid = "email=a@b.de&password=12345678&kind=personal";

test("entries become the typed output; names that the schema lacks are left out", () => {
  const query = `${valid}&vatId=hidden&tags=a&address.city=&rows[7].count=2&rows.10.count=3&rows.10.note=x%0D%0Ay&$ACTION_ID=1&rows.0.x=1&a["\\x"]=1`;
  expect(parseFormData(Order.strict(), sent(query)).data).toEqual({
    email: "a@b.de",
    password: "12345678",
    kind: "personal",
    vatId: null,
    news: false,
    tags: ["a"],
    rows: [{ count: 2 }, { count: 3, note: "x\ny" }],
  });
});

test("several values: a list takes all, a checkbox beats its hidden twin, and anything else is refused", () => {
  expect(parseFormData(Order, sent(`${valid}&tags[]=a&tags[]=b&news=false&news=on`)).data).toMatchObject({
    tags: ["a", "b"],
    news: true,
  });
  expect(codesOf(parseFormData(Order, sent(`${valid}&email=c@d.de`)))).toEqual(["email invalid_type"]);
});

test("a huge index allocates nothing, and too many entries are refused", () => {
  expect(
    parseFormData(Order, sent(`${valid}&rows.${"9".repeat(30)}.count=2&rows.4294967294.count=1`)).data.rows,
  ).toEqual([{ count: 1 }, { count: 2 }]);
  expect(parseFormData(Order, sent("tags=a&".repeat(100_001))).errors).toMatchObject([
    { path: [], code: "too_big", max: 100_000 },
  ]);
  const Free = Interface({ free: "any?" });
  expect(parseFormData(Free, sent("free.__proto__.x=1")).data.free.x).toBeUndefined();
  expect(parseFormData(Free, sent(`free${".a".repeat(9999)}=1`)).errors).toMatchObject([{ code: "too_deep" }]);
  expect(() => parseFormData(Order, { email: "a@b.de" })).toThrow("use safeParse");
});

test("locale and time zone; a dot that may be either is ambiguous", () => {
  const schema = Interface({ n: "number", at: "datetime?" });
  const options = { locale: "de", timeZone: "Europe/Berlin" };
  expect(parseFormData(schema, sent("n=1.234,5&at=2024-05-03T09:30"), options).data).toEqual({
    n: 1234.5,
    at: new Date("2024-05-03T07:30Z"),
  });
  expect(codesOf(parseFormData(schema, sent("n=1.234"), options))).toEqual(["n ambiguous"]);
  expect(parseFormData(schema, sent("n=1.234")).data.n).toBe(1.234);
});

test("files: an empty control is blank, and none goes into the reply", async () => {
  const data = new FormData();
  data.append("photo", new File([], ""));
  data.append("scans", new File(["x"], "a.pdf"));
  data.append("point.1", "2");
  const schema = Interface({ photo: "file?", scans: "file[]", point: Make.tuple("int?", "int") }).rule(
    "scans",
    async () => true,
  );
  const result = await parseFormDataAsync(schema, data);
  expect([result.data.photo, result.data.scans[0].name, result.data.point]).toEqual([
    undefined,
    "a.pdf",
    [undefined, 2],
  ]);
  expect(result.reply).toEqual({ values: { point: [null, "2"] }, errors: {} });
});

test("the reply is JSON without secrets, and shows the errors in a fresh form", () => {
  const { reply } = parseFormData(Order, sent("email=a@b.de&password=a@b.de12345&kind=business&vatId=&rows.3.count=0"));
  expect(JSON.parse(JSON.stringify(reply))).toEqual({
    values: { email: "a@b.de", kind: "business", vatId: "", rows: [{ count: "0" }] },
    errors: { email: "Not in the password", vatId: "This field is required", "rows.0.count": "Enter 1 or more" },
  });
  const form = createForm(Order, { reply, initialValues: { news: true, tags: ["a"], address: { city: "Oslo" } } });
  expect(form.getState().values).toEqual({ ...reply.values, address: { city: "Oslo" } });
  expect(form.getState().errors).toEqual(reply.errors);
  form.setValue("kind", "personal");
  expect(form.getState().errors.vatId).toBeUndefined();
});

test("a server comes to the result of the form in the browser", async () => {
  const texts = {
    email: ["", "a@b.de", " a@b.de", "x"],
    password: ["", "12345678"],
    kind: ["", "personal", "business"],
    vatId: ["", "x"],
    news: [undefined, "on"],
    tags: [undefined, "a"],
    "address.city": ["", "Oslo"],
    "rows.0.count": ["", "1", "1,5", "1 000"],
    "rows.0.note": ["", " x "],
  };
  const controls = fc.record(
    Object.fromEntries(Object.entries(texts).map(([name, options]) => [name, fc.constantFrom(...options)])),
  );
  await fc.assert(
    fc.asyncProperty(controls, async (values) => {
      const entries = Object.entries(values).filter(([, value]) => value !== undefined);
      const form = createForm(Order);
      for (const [name, value] of entries) form.setValue(name, value);
      const [browser, server] = [await form.submit(), parseFormData(Order, sent(entries))];
      expect([server.data, codesOf(server).sort()]).toEqual([browser.data, codesOf(browser).sort()]);
    }),
  );
});

test("a misspelt option and an async rule are answered with what to write", () => {
  const data = new URLSearchParams();
  expect(() => parseFormData(Order, data, { timezone: "UTC" })).toThrow(/"timezone" is not an option.*timeZone/);
  expect(() =>
    parseFormData(
      Interface({}).rule("", async () => true),
      data,
    ),
  ).toThrow("parseFormDataAsync");
});

test("brackets are read as paths, unless the schema declares a key that has them", () => {
  const schema = Interface({
    user: { bio: "string", tags: "string[]" },
    items: [{ qty: "int", sizes: "int[]" }],
    meta: Make.record("string", "string"),
    "odd[key]": "string",
    odd: Interface({ key: "string" }).optional(),
  });
  const body =
    "user[bio]=Hi&user[tags][]=a&user[tags][]=b&items[3][qty]=2&items[3][sizes][]=4&meta[color]=red&odd[key]=x";
  expect(parseFormData(schema, sent(`${body}&user[nope]=1&user[bio=2&[]=3`)).data).toEqual({
    user: { bio: "Hi", tags: ["a", "b"] },
    items: [{ qty: 2, sizes: [4] }],
    meta: { color: "red" },
    "odd[key]": "x",
  });
});

test("a blank among the entries of one name is dropped, or keeps its place with keepBlanks", () => {
  const schema = Interface({ note: "string[]", qty: "int[]", tags: "(a|b)[]" });
  const read = (query, keepBlanks) => parseFormData(schema, sent(query), { keepBlanks });
  const body = "note[]=&qty[]=1&note[]=red&qty[]=2";
  expect(read(body).data).toEqual({ note: ["red"], qty: [1, 2], tags: [] });
  expect(read(body, true).data).toEqual({ note: ["", "red"], qty: [1, 2], tags: [] });
  expect(read("note=&qty=1", true).data).toEqual({ note: [""], qty: [1], tags: [] });
  const { errors, reply } = read("qty[]=1&qty[]=&qty[]=3", true);
  expect([errors.map(({ path }) => path), reply.values.qty]).toEqual([[["qty", 1]], ["1", "", "3"]]);
  expect(() => read("", "yes")).toThrow('"keepBlanks" must be true or false');
});

test("with keepBlanks, a file control without a file is a blank row beside others, and alone an empty list", () => {
  const schema = Interface({ scans: ["file?"] });
  const read = (...files) => {
    const data = new FormData();
    for (const file of files) data.append("scans[]", file);
    return parseFormData(schema, data, { keepBlanks: true }).data.scans.map((file) => file?.name);
  };
  expect(read(new File([], ""), new File(["x"], "a.pdf"))).toEqual([undefined, "a.pdf"]);
  expect(read(new File([], ""))).toEqual([]);
});

test("what is posted for a computed field is ignored, and translate writes the messages", () => {
  const schema = Interface({ n: "int", twice: "int" }).compute("twice", ({ values }) => values.n * 2);
  const { data, reply } = parseFormData(schema, sent("n=2&twice=1&twice=x"));
  expect([data, reply.values]).toEqual([{ n: 2, twice: 4 }, { n: "2" }]);
  expect(parseFormData(schema, sent("n="), { translate: () => "Fehlt" }).reply.errors).toEqual({ n: "Fehlt" });
});

test("notes on types get nothing past the checks, whatever they say", () => {
  const schema = Interface({
    id: "int",
    v: "string|int",
    "at?": Make.union(Make.tuple("int", "int?"), ["boolean"], { n: "int(1,)" }, Make.record("string", "date")),
  });
  const name = fc.constantFrom("", "id", "v", "at", "at.n", "at.1", "at.4000000000", "at.__proto__", "nope");
  const note = fc.constantFrom(
    "number",
    "boolean",
    "date",
    "array",
    "object",
    "json",
    "null",
    0,
    1,
    2,
    3,
    9,
    -1,
    true,
    {},
  );
  const entries = fc.array(fc.tuple(name, fc.constantFrom("", "0", "2", "true", "x", "[1]", '{"n":0}')));
  fc.assert(
    fc.property(entries, fc.dictionary(name, note), (some, notes) => {
      const body = sent([["id", "2"], ...some, ["reliant:types", JSON.stringify(notes)]]);
      const { success, data } = parseFormData(schema, body);
      if (success) expect(schema.safeParse(data).errors).toEqual([]);
    }),
  );
  expect(parseFormData(schema, sent("id=1&v=7&reliant:types=[")).data).toEqual({ id: 1, v: "7" });
  expect(parseFormData(schema, sent('id=1&v=x&reliant:types={"v":"number"}')).data).toEqual({ id: 1, v: "x" });
});
