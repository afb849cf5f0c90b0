import type { Node } from "@reliant/core/tree";
import type { Bag } from "@reliant/core/values";
import { withChecks, type SchemaCheck } from "../saved/checks/checks";
import { Subschema } from "../saved/checks/subschema";
import type { Branch } from "./branches";
import { withBranchFields } from "./branchFields";
import { isFalse, type Part } from "./document";
import { asField, requirersOf } from "./fields";
import { boundsOf, rangeOf, valuesOf, withDemands, type Converter, type Demand } from "./nodes";
import { presenceTestsIn } from "./presence";

/** The first fault that `find` gives for any of `items`, after the name of that item. */
function firstFault<Item>(
  items: Iterable<Item>,
  name: (item: Item) => string,
  find: (item: Item) => string | undefined,
): string | undefined {
  for (const item of items) {
    const fault = find(item);
    if (fault) return `${name(item)}: ${fault}`;
  }
}

function containsDemand({ contains, values }: Part, { faultIn }: Converter): Demand<unknown[]>[] {
  const { minContains: min = 1, maxContains: max = Infinity } = values as Record<string, number | undefined>;
  const demand: Demand<unknown[]> = (rows) => {
    const count = rows.filter((row) => !faultIn(contains!, row)).length;
    return (
      (count >= min && count <= max) ||
      `The list needs ${count < min ? `at least ${min}` : `at most ${max}`} of a certain kind of item`
    );
  };
  return contains ? [demand] : [];
}

/** The node for arrays that pass all of `parts`, unless none can. */
export function arrayNode(parts: Part[], converter: Converter): Node | undefined {
  const partsAt = (index: number): Part[] => parts.flatMap((part) => part.prefixItems?.[index] ?? part.items ?? []);
  const positions = Math.max(0, ...parts.map(({ prefixItems = [] }) => prefixItems.length));
  const [min, most] = rangeOf(parts, "minItems", "maxItems");
  const max = Math.min(
    most,
    ...parts.filter(({ items }) => isFalse(items)).map(({ prefixItems = [] }) => prefixItems.length),
  );
  if (min > max) return undefined;
  const unique = valuesOf<boolean>(parts, "uniqueItems").includes(true);
  const demands = parts.flatMap((part) => containsDemand(part, converter));

  if (positions && max <= positions && !unique) {
    const items = Array.from({ length: max }, (_, index) => {
      const item = converter.nodeBelow(partsAt(index));
      return index < min ? item : { ...item, optional: true };
    });
    return withDemands({ kind: "tuple", items }, demands);
  }
  // Rows that differ by position, and have no end, are more than an array or a tuple can say.
  if (positions) {
    demands.push((rows) =>
      firstFault(
        rows.keys(),
        (index) => `Item ${index + 1}`,
        (index) =>
          partsAt(index)
            .map((part) => converter.faultIn(part, rows[index]))
            .find(Boolean),
      ),
    );
  }
  const item = converter.nodeBelow(positions ? [] : partsAt(0));
  return withDemands({ kind: "array", item, ...boundsOf([min, max]), ...(unique && { unique }) }, demands);
}

/** What one schema demands of the value under `key`. */
function partsUnder({ properties, patternProperties = [], additionalProperties }: Part, key: string): Part[] {
  const matching = patternProperties.flatMap(([pattern, part]) => (pattern.test(key) ? [part] : []));
  const named = [properties?.get(key) ?? [], matching].flat();
  return named.length || !additionalProperties ? named : [additionalProperties];
}

function objectDemands(parts: Part[], { faultIn }: Converter): Demand<Bag>[] {
  const demands: Demand<Bag>[] = [];
  const [min, max] = rangeOf(parts, "minProperties", "maxProperties");
  if (min > 0) demands.push((object) => Object.keys(object).length >= min || `Give at least ${min} of the fields`);
  if (isFinite(max)) demands.push((object) => Object.keys(object).length <= max || `Give at most ${max} of the fields`);
  for (const { propertyNames } of parts) {
    if (propertyNames)
      demands.push((object) =>
        firstFault(
          Object.keys(object),
          (key) => `The key "${key}"`,
          (key) => faultIn(propertyNames, key),
        ),
      );
  }
  return demands;
}

const objectWith = (key: string): Subschema =>
  new Subschema(() => ({ kind: "object", fields: new Map([[key, { kind: "keyword", name: "unknown" }]]) }));

const dependencyChecks = (parts: Part[], converter: Converter): SchemaCheck[] =>
  parts
    .flatMap(({ dependents }) => dependents)
    .map(([key, dependent]) => ({ is: "if", test: objectWith(key), then: converter.subschemaOf(dependent) }));

/** The node for objects that pass all of `parts`. One that only gives verdicts needs no `branches`. */
export function objectNode(parts: Part[], branches: Branch[] | undefined, converter: Converter): Node {
  const presence = branches && presenceTestsIn(parts);
  const under = (key: string): Part[] => parts.flatMap((part) => partsUnder(part, key));
  const underField = (key: string): Part[] =>
    under(key).length && presence ? [...under(key), ...presence.inside(key)] : under(key);
  const required = new Set(valuesOf<string[]>(parts, "required").flat());
  const keys = new Set([...parts.flatMap(({ properties }) => [...(properties?.keys() ?? [])]), ...required]);
  const demands = objectDemands(parts, converter);
  const hasPatterns = parts.some((part) => part.patternProperties);
  const others = parts.flatMap((part) => part.additionalProperties ?? []);
  const isClosed = parts.some((part) => isFalse(part.additionalProperties) && !part.patternProperties);

  const checks = dependencyChecks(parts, converter);

  const own = new Map<string, Node>();
  for (const key of keys) {
    const node = converter.nodeBelow(underField(key));
    const standing = { requirers: requirersOf(parts, key), isPresenceTested: !!presence?.asksAbout(key) };
    own.set(key, presence ? asField(node, under(key), standing, converter) : { ...node, optional: !required.has(key) });
  }
  // A record already takes any key, each with the type of its values.
  const isRecord = !keys.size && !hasPatterns && others.length > 0;
  const fields =
    isRecord || !presence
      ? own
      : withBranchFields(
          { parts, fields: own, under: underField, isClosed, isPresenceTested: presence.asksAbout },
          branches,
          converter,
        );

  if (!fields.size && !hasPatterns && !isClosed) {
    const key: Node = { kind: "keyword", name: "string" };
    const node: Node = others.length
      ? { kind: "record", key, item: converter.nodeBelow(others) }
      : { kind: "keyword", name: "object" };
    return withChecks(withDemands(node, demands), checks);
  }
  if (!isClosed && (hasPatterns || others.length)) {
    demands.push((object) =>
      firstFault(
        Object.keys(object).filter((key) => !keys.has(key)),
        (key) => key,
        (key) =>
          under(key)
            .map((part) => converter.faultIn(part, object[key]))
            .find(Boolean),
      ),
    );
  }
  return withChecks(withDemands({ kind: "object", fields, options: { allowUnknown: !isClosed } }, demands), checks);
}
