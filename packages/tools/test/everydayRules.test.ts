import { Docs, Interface, Make } from "reliant-type";
import { expect, it, vi } from "vitest";
import { ajvFor, judge } from "./judges";

const Booking = Interface({
  end: "date.iso(@start+1d,) --> Leave after you arrive",
  start: "date.iso(today+1w,)",
  born: "date(,today-90y)",
  guests: "int(3,100,7)",
  beds: "int[](@guests,@guests)",
  price: "number(0.05,1,0.07)",
  name: "string.trim(2,5)",
  nickname: "when name=Al *? string!",
  password: "password",
  again: "string(=@password)",
  rows: Interface({ sku: "string" }).array(2).unique("sku"),
});

it("a step is multipleOf, and what JSON Schema cannot see is named", () => {
  const { properties } = Docs.jsonSchema(Booking);
  expect(properties.guests).toEqual({ type: "integer", minimum: 3, maximum: 100, multipleOf: 7 });
  expect(properties.end.description).toContain("the range from @start+1d");
  expect(properties.born.description).toContain("up to today-90y");
  expect(properties.beds.description).toContain("from @guests up to @guests");
  expect(properties.again).toMatchObject({ writeOnly: true, description: expect.stringContaining("equals password") });
  expect(properties.rows.items.properties.sku.description).toBe("Not checked here: that no other row has this value.");
});

it("the export takes all that string.trim takes, and is exact about its output", () => {
  const Named = Interface({ name: "string.trim(2,3)(/^A/)", more: "when name=Al *? int : =0" });
  const input = { name: "   Al   ", more: 1 };
  const [takes, gives] = ["input", "output"].map((io) => judge(Docs.jsonSchema(Named, { io })));
  expect([takes(input), takes({ name: "  " })]).toEqual([true, false]);
  expect([gives(Named.parse(input)), gives(input)]).toEqual([true, false]);
});

it("a default that is made afresh is not made for a document", () => {
  const make = vi.fn(() => 1);
  const json = Docs.jsonSchema({ id: Make.field("int").default(make), more: "when id=1 *? int" });
  expect([json.properties.id.default, json.required]).toEqual([undefined, undefined]);
  expect(make).not.toHaveBeenCalled();
});

it("a manual states each rule, and has examples that pass them all", () => {
  const { markdown, examples } = Docs.generate(Booking);
  for (const words of ["Leave after you arrive", "A multiple of 7", "The same as password", "No two rows"])
    expect(markdown).toContain(words);
  expect(markdown).not.toContain("custom rule");
  const passesExport = ajvFor("draft-2020-12", { multipleOfPrecision: 9 }).compile(Docs.jsonSchema(Booking));
  expect(examples.length).toBeGreaterThan(0);
  for (const example of examples) expect([Booking.is(example), passesExport(example)]).toEqual([true, true]);
});
