import fc from "fast-check";
import { createForm, Interface, Make, parseFormData } from "reliant-type";
import { describe, expect, test } from "vitest";

const rowsOf = (count) => Array.from({ length: count }, (_, index) => ({ sku: `s${index}`, qty: 1 }));

/** A text field that counts how often it is checked. */
function counted(field = "string") {
  const count = { checks: 0 };
  return [Make.field(field).transform((value) => (count.checks++, value)), count];
}

describe("a recursive schema", () => {
  const schemas = {
    "a union": (self, b) => Make.union({ k: self, a: "int" }, { k: self, b }, "leaf"),
    "a union of optional objects": (self, b) => Make.union({ "k?": self, a: "int" }, { "k?": self, b }, "leaf"),
    "a union with conditions": (self, b) =>
      Make.union(
        { k: self, c: "when a=1 *? string? : int?", a: "int" },
        { k: self, c: "when b=1 *? string?", b },
        "leaf",
      ),
    "a union that reads a field at the top": (self, b) =>
      Make.union({ c: "when mode=x *? string?", k: self, a: "int" }, { c: "when mode=x *? int?", k: self, b }, "leaf"),
    "a union with rules": (self, b) =>
      Make.union(
        Interface({ k: self, a: "int" }).rule("a", () => true),
        Interface({ k: self, b }).rule("b", () => true),
        "leaf",
      ),
    "a condition on what lies below": (self, b) => Make.union({ c: "when k.$exists() *? string?", k: self, b }, "leaf"),
  };
  const nested = (depth, leaf) => (depth ? { b: "1", k: nested(depth - 1, leaf) } : leaf);
  const posted = (depth, leaf) =>
    new URLSearchParams([
      ...Array.from({ length: depth }, (_, level) => [`u${".k".repeat(level)}.b`, "1"]),
      [`u${".k".repeat(depth)}`, leaf],
    ]);
  const ways = {
    safeParse: (schema, depth, leaf) => schema.safeParse({ u: nested(depth, leaf) }).success,
    parseFormData: (schema, depth, leaf) => parseFormData(schema, posted(depth, leaf)).success,
    createForm: (schema, depth, leaf) =>
      createForm(schema, { initialValues: { u: nested(depth, leaf) } }).getState().isValid,
  };

  describe.each(Object.keys(schemas))("%s", (name) => {
    test.each(Object.keys(ways))("does not double the work of %s with each level", (way) => {
      let visits = 0;
      const [b, count] = counted();
      const Node = schemas[name](
        Make.lazy(() => Node).transform((value) => (visits++, value)),
        b,
      );
      const schema = Interface({ mode: "string?", u: Node });
      for (const leaf of ["leaf", "wrong"]) {
        visits = count.checks = 0;
        expect(ways[way](schema, 16, leaf)).toBe(leaf === "leaf");
        expect(visits + count.checks).toBeLessThan(16 * 16 * 16);
      }
    });
  });

  test("is posted at a cost that is linear in its depth", () => {
    const checksAt = (depth) => {
      const [b, count] = counted();
      const Node = schemas["a union"](
        Make.lazy(() => Node),
        b,
      );
      expect(parseFormData(Interface({ u: Node }), posted(depth, "leaf")).success).toBe(true);
      return count.checks;
    };
    expect(checksAt(200)).toBe(10 * checksAt(20));
  });

  test("runs each rule once, with the member that won as its parent", () => {
    const seen = [];
    const self = Make.lazy(() => Node);
    const Node = Make.union(
      Interface({ k: self, a: "int" }).rule("a", () => "Never"),
      Interface({ k: self, b: "int" }).rule("b", (b, { parent }) => (seen.push(parent.b), b !== 2 || "Not two")),
      "leaf",
    );
    const { errors } = Node.safeParse({ b: 1, k: { b: 2, k: { b: 3, k: "leaf" } } });
    expect(errors.map(({ path, message }) => [path, message])).toEqual([[["k", "b"], "Not two"]]);
    expect(seen.sort()).toEqual([1, 2, 3]);
  });

  test("gives what the same schema gives when it is written out level by level", () => {
    const level = (below) =>
      Make.union(
        Interface({ "k?": below, a: "x|y", c: "when b=x *? int : string?" }).rule("a", (a) => a === "x"),
        Interface({ c: "when a=x *? int? : string", "k?": below, b: "x|y" }).rule("b", (b) => b === "x"),
      );
    const Recursive = level(Make.lazy(() => Recursive));
    const writtenOut = (depth) => level(depth ? writtenOut(depth - 1) : "string");
    const WrittenOut = writtenOut(4);
    const word = fc.constantFrom("x", "y");
    const inputs = (depth) =>
      fc.record(
        { a: word, b: word, c: fc.constantFrom(1, "text"), ...(depth && { k: inputs(depth - 1) }) },
        { requiredKeys: depth ? ["k"] : [] },
      );
    const outcome = ({ data, errors }) => ({ data, errors: errors.map(({ path, code }) => [path, code]) });
    fc.assert(
      fc.property(fc.nat(4).chain(inputs), (input) => {
        expect(outcome(Recursive.safeParse(input))).toEqual(outcome(WrittenOut.safeParse(input)));
      }),
      { seed: 18, numRuns: 1000 },
    );
  });

  test("that has to try every combination gives up with too_deep", () => {
    const self = Make.lazy(() => Node);
    const Node = Make.union(
      { c: "when b=1 *? string?", k: self, a: "int" },
      { c: "when a=1 *? string?", k: self, b: "string" },
      "leaf",
    );
    expect(Node.safeParse(nested(6, "leaf")).success).toBe(true);
    expect(Node.safeParse(nested(60, "leaf")).errors.map(({ code }) => code)).toEqual(["too_deep"]);
  });
});

describe("a long list", () => {
  const Order = Interface({ items: [{ sku: "string(2,)", qty: "int" }] });
  const checkedBy = (form, work) => {
    const checked = [];
    const stop = form.subscribe((_, change) => checked.push(...change.checked));
    work();
    stop();
    return checked;
  };

  test("takes a row without going through the others", () => {
    const form = createForm(Order, { initialValues: { items: rowsOf(1000) } });
    const list = form.array("items");
    const { set } = Map.prototype;
    let writes = 0;
    Map.prototype.set = function (...entry) {
      return (writes++, set.apply(this, entry));
    };
    try {
      list.append({ sku: "new", qty: 2 });
    } finally {
      Map.prototype.set = set;
    }
    expect(writes).toBeLessThan(50);
    expect(form.getField("items.1000.sku").value).toBe("new");
  });

  test("keeps earlier states and row keys as they were while rows are appended", () => {
    const form = createForm(Order, { initialValues: { items: rowsOf(2) } });
    const list = form.array("items");
    const [keys, first] = [list.keys, form.getState()];
    list.append({ sku: "aa", qty: 1 });
    const second = form.getState();
    form.setValue("items.2.qty", 5);
    list.append({ sku: "bb", qty: 1 });
    expect(form.getState().values.items.slice(2)).toEqual([
      { sku: "aa", qty: 5 },
      { sku: "bb", qty: 1 },
    ]);
    expect(second.values.items).toEqual([...rowsOf(2), { sku: "aa", qty: 1 }]);
    expect(first.values.items).toEqual(rowsOf(2));
    expect([keys.length, new Set(list.keys).size, list.keys.slice(0, 2)]).toEqual([2, 4, keys]);
  });

  test("only renumbers the valid rows that a removal or a move shifts", () => {
    const form = createForm(Order, { initialValues: { items: rowsOf(1000) }, mode: "onChange" });
    form.setValue("items.500.sku", "x");
    expect(checkedBy(form, () => form.array("items").remove(0))).toEqual(["items", "items.499.sku"]);
    expect(checkedBy(form, () => form.array("items").move(0, 998))).toEqual(["items", "items.498.sku"]);
    expect(form.getField("items.498.sku").issues[0].path).toEqual(["items", 498, "sku"]);
    expect(form.getField("items.998.sku")).toMatchObject({ value: "s1", dirty: true });
    expect(form.getField("items.998.qty").dirty).toBe(false);
  });

  test("is refused past 100,000 rows, and stays as it was", () => {
    const form = createForm(Order, { initialValues: { items: rowsOf(1) } });
    const tooMany = new Array(100_001);
    const refusal = /can have 100000 rows, and this one has 100001/;
    expect(() => form.setValue("items", tooMany)).toThrow(refusal);
    expect(() => form.array("items").replace(tooMany)).toThrow(refusal);
    expect(() => createForm(Order, { initialValues: { items: tooMany } })).toThrow(refusal);
    expect(form.getState()).toMatchObject({ values: { items: rowsOf(1) }, isDirty: false });
  });
});

describe("a rule on each row that reads the whole list", () => {
  const isSole = (sku, { values, parent }) => !values.items.some((row) => row !== parent && row.sku === sku) || "Twice";
  const orderWith = (sku, rule = isSole) =>
    Interface({ title: "string!", items: [{ sku, qty: "int" }] }).rule("items.*.sku", rule);

  test("has each row checked a fixed number of times, in a keystroke and in a parse with an error elsewhere", () => {
    const [sku, count] = counted();
    const Order = orderWith(sku);
    const form = createForm(Order, { initialValues: { title: "a", items: rowsOf(300) } });
    count.checks = 0;
    form.setValue("items.5.sku", "new");
    expect(count.checks).toBeLessThan(2 * 300);
    count.checks = 0;
    expect(Order.safeParse({ title: "", items: rowsOf(300) }).errors).toHaveLength(1);
    expect(count.checks).toBe(2 * 300);
  });

  test("does not run for a column that it does not read", () => {
    let calls = 0;
    const Order = orderWith("string", (...given) => (calls++, isSole(...given)));
    const form = createForm(Order, { initialValues: { items: rowsOf(100) } });
    calls = 0;
    form.setValue("items.5.qty", 7);
    expect(calls).toBe(0);
  });

  test("says in a form what it says in a parse, after any edits", async () => {
    const Order = orderWith("string(2,)");
    const index = fc.nat(29);
    const step = fc.oneof(
      fc.tuple(index, fc.constantFrom("s1", "s2", "x", "new")).map(
        ([at, sku]) =>
          (form) =>
            form.setValue(`items.${at}.sku`, sku),
      ),
      fc.tuple(index, index).map(
        ([from, to]) =>
          (form) =>
            form.array("items").move(from, to),
      ),
      index.map((at) => (form) => form.array("items").remove(at)),
      fc.constant((form) => form.array("items").append({ sku: "s2", qty: 1 })),
      fc.constant((form) => form.setLocale("de")),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
        const form = createForm(Order, { initialValues: { title: "a", items: rowsOf(40) } });
        await form.validate();
        for (const take of steps) {
          take(form);
          const parsed = Order.safeParse(form.getState().values).errors.map(({ path }) => path.join("."));
          expect(form.getState().isValid).toBe(!parsed.length);
          for (const name of parsed) form.blur(name);
          expect(Object.keys(form.getState().errors).sort()).toEqual(parsed.sort());
        }
      }),
      { seed: 18, numRuns: 40 },
    );
  });
});
