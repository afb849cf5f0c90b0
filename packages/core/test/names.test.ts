import { Interface, Make, Mod, SchemaError, When } from "reliant-type";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

let warn;
beforeEach(() => void (warn = vi.spyOn(console, "warn").mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

describe("with the context option", () => {
  test.each([
    ["when knid=business *? string!", "kind"],
    ["when kind=a *? (when !isAdmn *? int) : =0", "isAdmin"],
    ["int(@limt,)[]", "limit"],
    ["string(=@kinds)", "kind"],
    [When.field("Kind").is("a").then("int"), "kind"],
    [Interface({ inner: "when kimd *? int" }), "kind"],
    ["when address.contry=DE *? int", "country"],
    ["when kind.exists *? int", "$exists()"],
  ])("%s is refused with a suggestion", (v, meant) => {
    const definition = { kind: "string", limit: "int", address: { country: "string" }, rows: [{ v }] };
    const context = ["isAdmin"];
    for (const make of [
      () => Interface(definition, { context }),
      () => Interface(definition).withOptions({ context }),
    ]) {
      expect(make).toThrow(SchemaError);
      expect(make).toThrow(
        expect.objectContaining({ suggestions: [meant], path: expect.arrayContaining(["rows", "v"]) }),
      );
    }
  });

  test("a listed name is read from the context alone", () => {
    const Post = Interface(
      { pinned: "when isAdmin *? boolean : =false", size: "int(,@quota)" },
      { context: ["isAdmin", "quota"], allowUnknown: true },
    );
    const forged = { pinned: true, isAdmin: true, size: 1 };
    for (const schema of [Post, Mod.clone(Post), Mod.partial(Post), Post.strict()])
      expect(schema.is(forged)).toBe(false);
    expect(Interface({ post: Post }).is({ post: forged, isAdmin: true })).toBe(false);
    expect(Post.safeParse(forged, { context: { isAdmin: true } }).success).toBe(true);
    expect(Post.is({ size: 1, quota: 0 })).toBe(true);
    expect(warn).not.toHaveBeenCalled();
  });

  test("a key that only another member of a union declares is not read", () => {
    const by = Make.union({ is: "=staff", trusted: "boolean" }, { is: "=guest" });
    const Post = Interface({ by, pinned: "when by.trusted *? boolean : =false" }, { context: [] });
    expect(["staff", "guest"].map((is) => Post.is({ by: { is, trusted: true }, pinned: true }))).toEqual([true, false]);
  });

  test("derived and lazy schemas are held to it", () => {
    const Account = Interface({ kind: "a|b", vatId: "when kind=b *? string!" }, { context: [] });
    expect(() => Mod.omit(Account, ["kind"])).toThrow('"kind" is no field in reach');
    const Late = Interface({ inner: Make.lazy(() => Interface({ v: "when isAdmin *? int" })) }, { context: [] });
    expect(() => Late.safeParse({ inner: {} })).toThrow('"isAdmin" is no field in reach');
    const [first, second] = ["x", "y"].map((name) =>
      Interface({ [`${name}1`]: `when ${name} *? int` }, { context: [name] }),
    );
    expect(Mod.merge(first, second).is({})).toBe(true);
    expect(() => Interface({}, { context: { isAdmin: true } })).toThrow("lists names");
  });
});

describe("without it", () => {
  test("a near miss of a field in reach gets one warning, and the same verdicts as ever", () => {
    const Account = Interface({ kind: "string", rows: [{ vatId: "when knid=business *? string!" }] });
    for (const rows of [[{}], [{}, {}]]) expect(Account.is({ kind: "business", rows })).toBe(true);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"knid".*Write kind/)]]);
  });

  test("a name that a context has, or that is like no field, gets none", () => {
    const Account = Interface({ role: "string", a: "when roles *? int", b: "when isAdmin *? int" });
    Account.safeParse({ role: "" }, { context: { roles: undefined } });
    expect(warn).not.toHaveBeenCalled();
  });

  test("a method without its $ gets the hint, unless it may be a field", () => {
    Interface({ a: { exists: "boolean" }, b: "any", c: "when a.exists && b.exists && outside.exists *? int" });
    expect(warn).not.toHaveBeenCalled();
    for (let count = 0; count < 2; count++) Interface({ email: "email?", news: "when email.exists *? boolean" });
    expect(warn.mock.calls).toEqual([[expect.stringContaining("A method starts with .$. Write $exists()")]]);
  });
});
