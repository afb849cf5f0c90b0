import { flatten, type Part } from "./document";
import { valuesOf } from "./nodes";

// A form sends `false` for a box that is not ticked, and to JSON Schema that key is there. Where an author asks only
// whether the key is there, the question is whether the box is ticked.

const requiredBy = (parts: Part[]): string[] => valuesOf<string[]>(parts, "required").flat();

const declares = (parts: Part[], key: string): boolean => parts.some(({ properties }) => properties?.has(key));

const membersOf = ({ anyOf = [], oneOf = [] }: Part): Part[] => [...anyOf, ...oneOf];

/** `parts`, and the members of their lists at any depth. */
function withMembers(parts: Part[]): Part[] {
  const found = new Set(flatten(parts));
  for (const part of found) for (const member of flatten(membersOf(part))) found.add(member);
  return [...found];
}

/** The keys that an object must have to pass `part`, or one of its members. */
export const keysAskedBy = (part: Part): string[] => [...new Set(requiredBy(withMembers([part])))];

/** What the schemas of an object, and of its branches, ask about the presence of keys. */
export interface PresenceTests {
  /** Whether they ask if `key` is there, and not what it holds. */
  asksAbout(key: string): boolean;
  /** Schemas that demand nothing, and that carry the tests of keys inside the field `key` to that field. */
  inside(key: string): Part[];
}

const asksInside = (part: Part): boolean =>
  withMembers([part]).some(({ values, properties, not }) => values.required ?? properties ?? not);

const asTest = (test: Part): Part => ({
  pointer: `${test.pointer}/~if`,
  values: {},
  notes: {},
  also: [],
  dependents: [],
  if: test,
});

/** The tests of presence in an object that must pass `parts`. */
export function presenceTestsIn(parts: Part[]): PresenceTests {
  const keys = new Set<string>();
  const applying = new Set(parts);
  const tests = new Set<Part>();
  // Both sets grow as they are walked.
  for (const part of applying) {
    for (const [key, dependent] of part.dependents) if (!declares(withMembers([dependent]), key)) keys.add(key);
    for (const test of [part.if ?? [], part.not ?? [], membersOf(part)].flat()) tests.add(test);
    const branches = [
      part.then ?? [],
      part.else ?? [],
      membersOf(part),
      part.dependents.map(([, dependent]) => dependent),
    ];
    for (const branch of flatten(branches.flat())) applying.add(branch);
  }
  for (const test of tests) {
    const own = flatten([test]);
    for (const key of requiredBy(own)) if (!declares(own, key)) keys.add(key);
    for (const inner of own.flatMap((part) => [part.not ?? [], membersOf(part)].flat())) tests.add(inner);
  }
  const countsKeys = [...applying, ...flatten([...tests])].some(
    ({ values }) => (values.minProperties ?? values.maxProperties) !== undefined,
  );
  const conditions = flatten([...applying].flatMap((part) => [part.if ?? [], part.not ?? []].flat()));
  return {
    asksAbout: (key) => countsKeys || keys.has(key),
    inside: (key) =>
      conditions
        .flatMap(({ properties }) => properties?.get(key) ?? [])
        .filter(asksInside)
        .map(asTest),
  };
}
