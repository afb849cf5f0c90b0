import { Validator } from "@seriousme/openapi-schema-validator";
import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { Docs, Interface, Make, When } from "reliant-type";
import { describe, expect, it, vi } from "vitest";
import { ajvFor } from "./judges";
import { build, definitions } from "./randomSchemas";

const Tree = Interface({
  name: "string!",
  parent: Make.lazy(() => Tree).nullable(),
  children: [Make.lazy(() => Tree)],
});

const keywords = `string text number int positive negative boolean date date.iso time email url url.https url.http url.ftp
  url.any uuid phone slug username password ip ip.v4 ip.v6 semver base64 hexcolor jwt json file object any unknown null`;
const everyKeyword = Object.fromEntries(keywords.split(/\s+/).map((keyword) => [keyword, keyword]));

describe.each(["3.0", "3.1"])("OpenAPI %s", (openapi) => {
  const validator = new Validator();
  const metaSchema = ajvFor("draft-2020-12");

  it("passes a validator, for random and recursive schemas", async () => {
    const random = fc.sample(definitions(), 60).map(({ code }) => build(code));
    for (const schema of [everyKeyword, Tree, { forest: [Tree] }, ...random]) {
      for (const io of ["input", "output"]) {
        const document = Docs.openapi(schema, { openapi, io, servers: ["https://api.example/v1"] });
        expect(await validator.validate(document)).toEqual({ valid: true });
        expect(validator.version).toBe(openapi);
        // The rules of 3.1 leave the inside of a schema to JSON Schema.
        if (openapi === "3.1")
          for (const inner of Object.values(document.components.schemas)) metaSchema.validateSchema(inner, true);
      }
    }
  });

  it("is judged by a validator that can refuse", async () => {
    const document = Docs.openapi(Tree, { openapi, name: "Tree" });
    document.components.schemas = { Other: document.components.schemas.Tree };
    expect((await validator.validate(document)).valid).toBe(false);
  });
});

it("puts the options into the OpenAPI document", () => {
  expect(Docs.openapi({ a: "bool" }, { title: "Shop", version: "2", name: "Item", servers: ["/v2"] })).toEqual({
    openapi: "3.1.0",
    info: { title: "Shop", version: "2" },
    servers: [{ url: "/v2" }],
    paths: {},
    components: { schemas: { Item: { type: "object", properties: { a: { type: "boolean" } }, required: ["a"] } } },
  });
});

it.each([
  { name: "a/b" },
  { openapi: "2.0" },
  { servers: "/v1" },
  { servers: [{}] },
  { version: 1 },
  { title: "" },
  { examples: {} },
])("refuses the option %o", (options) =>
  expect(() => Docs.generate(Tree, options)).toThrow(`The option "${Object.keys(options)}" must be`),
);

describe("examples", () => {
  function expectExamples(definition) {
    const schema = Make.field(definition);
    const { examples } = Docs.generate(schema);
    expect(examples.length).toBeGreaterThan(0);
    for (const example of examples) expect(schema.safeParse(example).errors).toEqual([]);
    return examples;
  }

  it("pass random schemas", () => {
    fc.assert(
      fc.property(definitions(), ({ code, valuesFor }) => {
        // No value passes some of them.
        fc.pre(valuesFor(1, 20).some(build(code).is));
        expectExamples(build(code));
      }),
    );
  });

  it.each([
    ...[
      "string(40,)",
      "string(,2)",
      "string(,0)",
      "email(30,)",
      "email(,8)",
      "url(60,)",
      "password(20,)",
      "slug(,3)",
      "uuid[](3,)",
    ],
    ...[
      "int(100,)",
      "int(,-3)",
      "number(0.1,0.2)",
      "negative(,-9)",
      "date(2030-01-01,)",
      "date.iso(,1999-01-01)",
      "time(22:00,23:00)",
    ],
    ...[
      "string(/^[A-Z]{2}(-\\d+)?$/)",
      "string(12,)(/^\\w+$/)",
      "string(/^(?=.*\\d)[a-z\\d]{6}$/)",
      "string(/^[а-я]+$/)",
    ],
    ...[
      "email(/@corp\\.example$/)",
      "url(/^https:\\/\\/docs\\./)",
      "file(1KB,2KB)",
      "fn((a: int) => void)",
      "record<uuid, int>",
    ],
  ])("pass %s", (type) => void expectExamples({ value: type }));

  it("pass every keyword, recursion, rows that must differ, and a rule between fields", () => {
    expectExamples(everyKeyword);
    expectExamples(Tree);
    expectExamples({ photo: Make.file({ accept: "image/*" }) });
    for (const type of ["int", "email", "string(1,3)", "a|b|c|d"]) expectExamples(Make.field(type).array(4).unique());
    expectExamples(
      Interface({ password: "password", again: "string" }).rule(
        "again",
        (again, { values }) => again === values.password,
      ),
    );
  });

  it("show all that applies, and then the least, the same each time", () => {
    const definition = {
      vat: "when kind=firm *? string",
      birthday: "when kind=person *? date.iso",
      kind: "firm|person",
      age: "int?",
    };
    expect(expectExamples(definition)).toEqual([
      { vat: "text", kind: "firm", age: 42 },
      { vat: "text", kind: "firm" },
    ]);
  });

  it("are left out when none is found, and can be given", () => {
    const schema = Interface({ code: "string" }).rule("code", (code) => code === "open sesame");
    expect(Docs.generate(schema).examples).toEqual([]);
    expect(Docs.generate(schema, { examples: [{ code: "open sesame" }] }).markdown).toContain('"open sesame"');
    expect(() => Docs.generate(schema, { examples: [{ code: 1 }] })).toThrow(
      "examples.0.code: This example does not pass",
    );
  });

  it("stay natural around a rule that wants a field repeated", () => {
    const schema = Interface({ name: "string", email: "email", pin: "password", again: "string" });
    expect(expectExamples(schema.rule("again", (again, { values }) => again === values.pin))).toEqual([
      { name: "text", email: "ada@example.com", pin: "Correct4Horse", again: "Correct4Horse" },
    ]);
  });

  it.each(["string(1000000000,)", "int[](1000000000,)", "file(9GB,)"])("are not made for %s", (type) => {
    expect(Docs.generate({ value: type }).examples).toEqual([]);
  });

  it("run no async rule", () => {
    const check = vi.fn();
    const { examples } = Docs.generate(Interface({ name: "username" }).rule("name", check, { debounce: 100 }));
    expect(examples).toHaveLength(1);
    expect(check).not.toHaveBeenCalled();
  });
});

describe("Markdown", () => {
  const parser = new MarkdownIt({ html: true, linkify: true });
  const textOf = ({ children }) =>
    children.map(({ type, content }) => (/^(text|code_inline)$/.test(type) ? content : `<${type}>`)).join("");
  const textsOf = (markdown) =>
    parser
      .parse(markdown, {})
      .filter(({ type }) => type === "inline")
      .map(textOf);

  it("has a row for each field and each branch", () => {
    const schema = Interface({
      kind: "a|b",
      vat: "when kind=a *? string(8,14) : =null",
      seats: Interface({ role: Make.field("x|y").default("x") }).array(1),
      firm: When.field("kind").is("b").then({ name: "string!" }),
      tree: Make.lazy(() => schema).optional(),
    });
    expect(textsOf(Docs.generate(schema).markdown).slice(6, -1)).toEqual(
      [
        ["kind", "a|b", "yes", ""],
        ["vat", "string(8,14)", "yes", "When kind=a."],
        ["vat", "=null", "no", "Unless kind=a. Filled in when missing."],
        ["seats", "array", "yes", "Least number of items: 1."],
        ["seats.*.role", "x|y", "no", 'Default: "x".'],
        ["firm", "object", "yes", "When kind=b."],
        ["firm.name", "string!", "yes", "When kind=b."],
        ["firm", "none", "no", "Unless kind=b. Leave it out."],
        ["tree", "object", "no", "The same as the whole value."],
      ].flat(),
    );
  });

  it("keeps titles, keys and labels as text", () => {
    const unit = fc.constantFrom(
      ..."`|\\*_#&!~-1 a",
      "<b>",
      "[a](b)",
      "&amp;",
      "```",
      "http://a.co",
      "a@b.co",
      "www.a.co",
    );
    const text = fc.string({ unit, minLength: 1, maxLength: 5 }).filter((each) => each === each.trim());
    fc.assert(
      fc.property(text, text, (title, label) => {
        const key = `k${title.replace(/\./g, "")}`;
        const schema = Interface({ [key]: Interface({}, { labels: { "": label } }) });
        const texts = textsOf(Docs.generate(schema, { title, description: label }).markdown);
        expect([...texts.slice(0, 2), ...texts.slice(8)]).toEqual([
          title,
          label,
          key,
          label,
          "object",
          "yes",
          "",
          "Examples",
        ]);
      }),
    );
  });
});

it("shows the default of no secret", () => {
  const hidden = (type) => Make.field(type).default("Hunter2Hunter2");
  const schema = Interface(
    {
      pin: hidden("password"),
      dbPassword: hidden("string"),
      token: hidden("string"),
      login: Interface({ password: "string" }).default({ password: "Hunter2Hunter2" }),
      loose: Make.field("object").default({ deep: { password: "Hunter2Hunter2" } }),
    },
    { secrets: ["token"] },
  );
  const all = [Docs.generate(schema), Docs.interactive(schema), Docs.jsonSchema(schema, { io: "output" })];
  expect(JSON.stringify(all)).not.toContain("Hunter2");
  expect(Docs.jsonSchema(schema).properties.token).toEqual({ type: "string", writeOnly: true });
});

it("refuses a lazy schema that never repeats", () => {
  const endless = () => Interface({ next: Make.lazy(endless).optional() });
  for (const tool of [Docs.jsonSchema, Docs.typescript, Docs.generate])
    expect(() => tool(endless())).toThrow("return the same schema");
});
