// The store checks a few fields at a time. Whatever is done to it, it must agree with checking everything at once.
import { parseSync } from "@reliant/core/checks";
import { treeOf } from "@reliant/core/tree";
import { formRoot } from "@reliant/live";
import fc from "fast-check";
import { createForm, Live, SchemaError } from "reliant-type";
import { expect, test } from "vitest";
import { plainKeys, scalars, schemasOver, valuesOver } from "../../../core/test/arbitraries";

const { value, object } = valuesOver(plainKeys);
const everyPath = plainKeys.flatMap((a) => [
  [a],
  ...[...plainKeys, "0"].flatMap((b) => [[a, b], ...plainKeys.map((c) => [a, b, c])]),
]);

const edits = fc.array(
  fc.oneof(
    { weight: 8, arbitrary: fc.record({ pick: fc.nat(), set: fc.oneof(scalars, scalars, scalars, value) }) },
    {
      weight: 3,
      arbitrary: fc.record({
        pick: fc.nat(),
        rows: fc.constantFrom("append", "append", "insert", "remove", "move", "swap"),
        row: object,
        at: fc.nat(),
        to: fc.nat(),
      }),
    },
    fc.record({ context: object }),
  ),
  { maxLength: 20, size: "max" },
);

function pathsOf(form) {
  return everyPath.filter((path) => {
    try {
      return form.getField(path);
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
    }
  });
}

function changeRows(list, { rows, row, at, to }) {
  const { length } = list.keys;
  if (rows === "append" || !length) list.append(row);
  else if (rows === "insert") list.insert(at % length, row);
  else list[rows](at % length, to % length);
}

const listed = (issues) => issues.map(({ path, code, message }) => JSON.stringify([path, code, message])).sort();
const comparable = ({ value, active, required, dirty, kind }) => ({ value, active, required, dirty, kind });

test("after any edits and row moves, a form's verdict and output are those of a full parse", async () => {
  await fc.assert(
    fc.asyncProperty(
      schemasOver(plainKeys),
      object,
      edits,
      fc.boolean(),
      async (schema, initialValues, steps, submitsOften) => {
        const form = createForm(schema, { initialValues, mode: "onChange" });
        const known = pathsOf(createForm(schema));
        const lists = known.filter((path) => createForm(schema).getField(path).kind === "array" && path.length < 3);
        const heard = new Map(known.map((path) => [path, form.getField(path)]));
        for (const path of known) form.subscribeField(path, (field) => heard.set(path, field));
        let context;

        const full = () => parseSync(formRoot(treeOf(schema)), form.getState().values, { context });
        const compare = async () => {
          const expected = full();
          expect(form.getState().isValid).toBe(expected.success);
          // A submit checks everything again. `validate` only shows what the edits have left behind.
          await form.validate();
          const held = [[], ...known].flatMap((path) => form.getField(path).issues);
          const shown = new Set(listed(held));
          expect([...shown].filter((issue) => !listed(expected.errors).includes(issue))).toEqual([]);
          const isReachable = ({ path }) => !path.length || known.some((keys) => `${keys}` === `${path}`);
          expect(listed(expected.errors.filter(isReachable)).filter((issue) => !shown.has(issue))).toEqual([]);

          const result = await form.submit();
          expect(listed(result.errors)).toEqual(listed(expected.errors));
          expect(result.data).toEqual(expected.data);
        };

        for (const step of steps) {
          if ("context" in step) form.setContext((context = step.context));
          else if ("set" in step) form.setValue(known[step.pick % known.length], step.set);
          else if (lists.length) {
            try {
              changeRows(form.array(lists[step.pick % lists.length]), step);
            } catch (error) {
              if (!/not a list/.test(error.message)) throw error;
            }
          }
          expect(form.getState().isValid).toBe(full().success);
          for (const path of known) expect(heard.get(path)).toBe(form.getField(path));

          if (submitsOften) await compare();
        }

        const fresh = createForm(schema, { initialValues, context });
        fresh.setValue([], form.getState().values);
        for (const path of known)
          expect(comparable(form.getField(path)), `${path}`).toEqual(comparable(fresh.getField(path)));
        await compare();
      },
    ),
  );
});

function withEntry(container, [key, ...rest], entry) {
  if (key === undefined) return entry;
  const isObject = container && typeof container === "object" && !Array.isArray(container);
  return { ...(isObject && container), [key]: withEntry(isObject ? container[key] : undefined, rest, entry) };
}

test("after any edits, a live validator's verdict and output are those of safeParse", () => {
  const steps = fc.array(fc.tuple(fc.nat(), value), { maxLength: 20, size: "max" });
  fc.assert(
    fc.property(schemasOver(plainKeys), steps, (schema, given) => {
      const validator = Live.validator(schema);
      const known = pathsOf(createForm(schema)).filter((path) => !path.includes("0"));
      let values = {};
      for (const [pick, entry] of given) {
        const path = known[pick % known.length];
        validator.validateField(path, entry);
        values = withEntry(values, path, entry);
        // A live validator does not tell a key that is undefined from one that is missing.
        const expected = schema.safeParse(withoutUndefined(values));
        expect(validator.isValid).toBe(expected.success);
        const result = validator.validateAll();
        expect(listed(result.issues)).toEqual(listed(expected.errors));
        if (result.isValid) expect(result.data).toEqual(expected.data);
      }
    }),
  );
});

function withoutUndefined(data) {
  if (Array.isArray(data)) return data.map(withoutUndefined);
  if (!data || typeof data !== "object") return data;
  return Object.fromEntries(
    Object.entries(data).flatMap(([key, entry]) => (entry === undefined ? [] : [[key, withoutUndefined(entry)]])),
  );
}
