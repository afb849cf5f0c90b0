import type { Place } from "@reliant/core/checks";
import { isEqual } from "@reliant/core/values";
import { all, any, choose, mapSubschemas, not, objectFrom, subschemasOf, type Draft, type Keywords } from "./logic";

// A condition may read outward, but JSON Schema only looks inward. So a test of an outer object waits as an `outer`
// placeholder until that object is written. It then becomes an `if` there, and each arm goes down to the field again.

/** Each test in one union may double the result. */
const MAX_EXPANSIONS = 200;

/** `schema` with the placeholders that `replace` knows replaced, and simplified. */
function substitute(schema: Draft, replace: (placeholder: Keywords) => Draft, enters: boolean): Draft {
  if (typeof schema === "boolean") return schema;
  if (schema.outer) return replace(schema);
  const change = (inner: Draft): Draft => substitute(inner, replace, enters);
  const { allOf = [], anyOf = [true], not: refused = false, if: test = true, then = true, ...others } = schema;
  const { else: otherwise = true, ...own } = others;
  return all(
    Object.keys(own).length ? (enters ? mapSubschemas(own, change) : own) : true,
    any(...anyOf.map(change)),
    not(change(refused)),
    choose(change(test), change(then), change(otherwise)),
    ...allOf.map(change),
  );
}

/** Turns the placeholders that read the object at `scope` into tests on `schema`, which is that object's. */
export function hoist(scope: Place, schema: Draft, tooLarge: Draft): Draft {
  const found = new Map<Draft, Keywords | undefined>();
  const firstIn = (inner: Draft): Keywords | undefined => {
    if (typeof inner === "boolean") return undefined;
    if (inner.outer) return inner.outer.scope === scope ? inner : undefined;
    if (!found.has(inner)) found.set(inner, subschemasOf(inner).map(firstIn).find(Boolean));
    return found.get(inner);
  };

  /** Parts that together mean `whole`: one with no placeholders, then the others, each as small as it can be. */
  function split(whole: Draft): [plain: Draft, ...open: Draft[]] {
    if (!firstIn(whole)) return [whole];
    if ((whole as Keywords).outer) return [true, whole];
    const {
      allOf = [],
      anyOf,
      not: refused,
      if: test,
      then = true,
      else: otherwise = true,
      ...own
    } = whole as Keywords;
    const open: Draft[] = [];
    const take = (inner: Draft, wrap: (part: Draft) => Draft): Draft => {
      const [plain, ...parts] = split(inner);
      open.push(...parts.map(wrap));
      return plain;
    };
    const keepWhole = (part: Draft): Draft => (firstIn(part) ? (open.push(part), true) : part);

    const { type, properties, prefixItems, items, additionalProperties } = own;
    if (properties) {
      own.properties = objectFrom(
        Object.entries(properties).map(([key, field]) => [
          key,
          take(field, (part) => ({ properties: objectFrom([[key, part]]) })),
        ]),
      );
    }
    if (prefixItems) {
      own.prefixItems = prefixItems.map((item, index) =>
        take(item, (part) => ({ prefixItems: [...Array<Draft>(index).fill(true), part] })),
      );
    }
    // Where one of these two holds a placeholder it covers every row or key: it then has no sibling to leave some to.
    if (items) own.items = take(items, (part) => ({ items: part }));
    if (additionalProperties)
      own.additionalProperties = take(additionalProperties, (part) => ({ additionalProperties: part }));

    const parts: Draft[] = [Object.keys(own).length ? own : true];
    if (anyOf) {
      const [member, ...more] = anyOf.filter(firstIn);
      const among = (part: Draft): Draft => any(...anyOf.map((other) => (other === member ? part : other)));
      parts.push(member && !more.length ? among(take(member, among)) : keepWhole({ anyOf }));
      if (more.length) parts.push(any(...anyOf.map((other) => split(other)[0])));
    }
    if (refused !== undefined) parts.push(keepWhole({ not: refused }));
    if (test !== undefined && firstIn(test)) keepWhole(choose(test, then, otherwise));
    else if (test !== undefined) {
      const plainThen = take(then, (part) => choose(test, part, true));
      const plainElse = take(otherwise, (part) => choose(test, true, part));
      parts.push(choose(test, plainThen, plainElse));
    }
    const plain = all(...parts, ...allOf.map((inner) => take(inner, (part) => part)));
    // Each part repeats the type, since Ajv warns about a keyword that has none beside it.
    return [plain, ...open.map((part) => all(type ? { type } : true, part))];
  }

  let expansions = 0;
  function lift(whole: Draft, isNested: boolean): Draft {
    const [plain, ...open] = split(whole);
    const lifted = open.map((part) => {
      if (!isNested) expansions = 0;
      const placeholder = firstIn(part);
      if (!placeholder) return part;
      if (++expansions > MAX_EXPANSIONS) return tooLarge;
      const given = (answer: boolean): Draft =>
        lift(
          substitute(part, (other) => (isEqual(other, placeholder) ? answer : other), true),
          true,
        );
      const expanded = choose(placeholder.outer!.test, given(true), given(false));
      return expansions > MAX_EXPANSIONS ? tooLarge : expanded;
    });
    return all(plain, ...lifted);
  }

  if (!firstIn(schema)) return schema;
  return lift(
    substitute(schema, (other) => (other.outer!.scope === scope ? other.outer!.test : other), false),
    false,
  );
}
