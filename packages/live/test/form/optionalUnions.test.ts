import fc from "fast-check";
import { createForm, Interface, Make, parseFormData } from "reliant-type";
import { expect, test } from "vitest";
import { entriesOf } from "./entries";

/** The data that a server and a form make of the same values, or `undefined` where they refuse them. */
async function dataOf(schema, values) {
  const posted = parseFormData(schema, new URLSearchParams(entriesOf(values)));
  const submitted = await createForm(schema, { initialValues: values }).submit();
  expect(submitted.data).toEqual(posted.data);
  return posted.data;
}

const below = Make.lazy(() => Tree);
const Tree = Make.union({ "left?": below, "right?": below, a: "int" }, { "left?": below, "right?": below, b: "int" });

const number = fc.oneof({ weight: 9, arbitrary: fc.nat(9) }, { weight: 1, arbitrary: fc.constant("x") });
const treeOf = (depth) =>
  fc
    .tuple(
      fc.constantFrom("a", "b"),
      number,
      depth ? fc.record({ left: treeOf(depth - 1), right: treeOf(depth - 1) }, { requiredKeys: [] }) : fc.constant({}),
    )
    .map(([key, value, branches]) => ({ ...branches, [key]: value }));

test("an optional recursive union keeps every level that was entered, or refuses it", () => {
  const schema = Interface({ "tree?": Tree });
  return fc.assert(
    fc.asyncProperty(treeOf(3), async (tree) => {
      expect(await dataOf(schema, { tree })).toEqual(schema.safeParse({ tree }).data);
    }),
    { numRuns: 50 },
  );
});

const Contact = Make.union(
  { "address?": { city: "string!", zip: "when city=Bonn *? int" }, phone: "int" },
  { note: "string?" },
);

test.each([
  ["is missing", {}],
  ["is blank", { address: { city: "" } }],
  ["holds only an inactive field", { address: { city: "", zip: "53111" } }],
])("an optional union keeps a member whose own optional group %s", async (_, rest) => {
  const contact = { phone: "110", ...rest };
  expect(await dataOf(Interface({ "contact?": Contact }), { contact })).toEqual({ contact: { phone: 110 } });
  expect(await dataOf(Interface({ "user?": { contact: Contact } }), { user: { contact } })).toEqual({
    user: { contact: { phone: 110 } },
  });
});

test("an optional union that was left blank is absent", async () => {
  const contact = { phone: "", note: "", address: { city: "" } };
  expect(await dataOf(Interface({ "contact?": Contact, "tree?": Tree }), { contact, tree: { a: "" } })).toEqual({});
});

test("an optional union that is too deep is refused, and not taken for blank", () => {
  const schema = Interface({ "tree?": Tree }, { maxDepth: 4 });
  const tree = Array.from({ length: 8 }).reduce((left) => ({ left, b: 1 }), { b: 1 });
  const { errors } = parseFormData(schema, new URLSearchParams(entriesOf({ tree })));
  expect(errors.map(({ code }) => code)).toEqual(["too_deep"]);
});

test("the first row of a list makes an optional union present, before its tag is picked", () => {
  const Delivery = Make.union({ by: "=post", parcels: [{ count: Make.field("int").default(1) }] }, { by: "=mail" });
  const form = createForm(Interface({ "delivery?": Delivery }));
  form.setValue("delivery.by", "");
  expect(form.getState().isValid).toBe(true);
  form.array("delivery.parcels").append();
  expect(form.getState().isValid).toBe(false);
});

test("an optional group keeps an entry that is active because another optional group is absent", async () => {
  const schema = Interface({ "post?": { city: "string" }, "pickUp?": { desk: "when !post.$exists() *? int" } });
  const pickUp = { desk: "1" };
  expect(await dataOf(schema, { post: { city: "" }, pickUp })).toEqual({ pickUp: { desk: 1 } });
  expect(await dataOf(schema, { post: { city: "Bonn" }, pickUp })).toEqual({ post: { city: "Bonn" } });

  const form = createForm(schema, { initialValues: { post: { city: "Bonn" }, pickUp: { desk: "x" } } });
  const isValidAfter = (city) => (form.setValue("post.city", city), form.getState().isValid);
  expect(["Oslo", "", "Bonn"].map(isValidAfter)).toEqual([true, false, true]);
});
