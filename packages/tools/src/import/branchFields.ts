import { isFixed, isScoped, testsOf, unionOf, type Node } from "@reliant/core/tree";
import type { Branch } from "./branches";
import { flatten, isFalse, type Part } from "./document";
import { valuesOf, type Converter } from "./nodes";

// A form holds, converts and sends only declared fields. So what only a branch declares becomes a field here.
// Such a field demands nothing that the document does not, and the branch's rule still has the last word.

/** Up to this many branches of one field are combined in every way. Of more, the first that applies gives the type. */
const MAX_COMBINED = 3;

/** What an object demands whichever branches apply. */
export interface Base {
  readonly parts: Part[];
  readonly fields: ReadonlyMap<string, Node>;
  /** What it demands of the value under `key`. */
  under(key: string): Part[];
  /** It refuses keys that it does not declare itself. */
  readonly isClosed: boolean;
}

const declarationsOf = (parts: Part[], key: string): Part[] =>
  parts.flatMap(({ properties }) => properties?.get(key) ?? []);

const requiredBy = (parts: Part[]): string[] => valuesOf<string[]>(parts, "required").flat();

const keysOf = (parts: Part[]): string[] => [
  ...parts.flatMap(({ properties }) => [...(properties?.keys() ?? [])]),
  ...requiredBy(parts),
];

const testedKeys = ({ condition }: Branch): string[] =>
  condition ? testsOf(condition).map(({ path }) => `${path[0]}`) : [];

/** Whether `added` declares a field, at any depth, that `known` does not. */
function declaresMore(added: Part[], known: Part[], seen = new Set<Part>()): boolean {
  const fresh = flatten(added).filter((part) => !seen.has(part) && seen.add(part));
  const old = flatten(known);
  const rowsOf = (parts: Part[]): Part[] => parts.flatMap(({ items }) => items ?? []);
  const isNew = (key: string): boolean => {
    const declared = declarationsOf(old, key);
    return !declared.length || declaresMore(declarationsOf(fresh, key), declared, seen);
  };
  return fresh.length > 0 && (keysOf(fresh).some(isNew) || declaresMore(rowsOf(fresh), rowsOf(old), seen));
}

/** Whether a branch has something to say of `key` that a form needs to know. `false` there forbids the key. */
function adds({ parts }: Branch, key: string, base: Base): boolean {
  const added = declarationsOf(parts, key);
  const known = declarationsOf(base.parts, key);
  if (added.some(isFalse)) return false;
  return known.length ? declaresMore(added, known) : !base.isClosed;
}

function conditionalField(key: string, branches: Branch[], base: Base, converter: Converter): Node {
  const fieldFor = (applying: Branch[]): Node => {
    const parts = applying.flatMap((branch) => branch.parts);
    const node = converter.nodeBelow([...base.under(key), ...declarationsOf(parts, key)]);
    return requiredBy([...base.parts, ...parts]).includes(key) ? node : { ...node, optional: true };
  };
  // A constant as a branch would hide the field and fill it in.
  const asBranch = (node: Node): Node => (isFixed(node) ? { kind: "lazy", resolve: () => node } : node);
  const decide = ([branch, ...rest]: Branch[], applying: Branch[]): Node | undefined => {
    if (!branch) return applying.length || base.fields.has(key) ? asBranch(fieldFor(applying)) : undefined;
    return {
      kind: "when",
      condition: branch.condition!,
      whenTrue: decide(branches.length > MAX_COMBINED ? [] : rest, [...applying, branch])!,
      whenFalse: decide(rest, applying),
    };
  };
  return decide(branches, [])!;
}

/** A field that always shows and takes anything, but converts text for the first branch whose type fits. */
function openField(key: string, branches: Branch[], base: Base, converter: Converter): Node {
  const typed = branches
    .map(({ parts }) => declarationsOf(parts, key))
    .flatMap((parts) => (parts.length ? [converter.nodeBelow(parts)] : []));
  // A union settles on a member before any rule runs, so one with rules could refuse what another takes.
  const node = unionOf([...typed.filter((member) => !isScoped(member)), { kind: "keyword", name: "unknown" }]);
  return { ...node, label: typed[0]?.label, optional: !base.fields.has(key) };
}

/** The fields of an object, with those that its branches add or add to. */
export function withBranchFields(base: Base, branches: Branch[], converter: Converter): Map<string, Node> {
  const byKey = new Map<string, Branch[]>();
  for (const branch of branches) {
    for (const key of new Set(keysOf(branch.parts)))
      if (adds(branch, key, base)) byKey.set(key, [...(byKey.get(key) ?? []), branch]);
  }

  const fields = new Map(base.fields);
  const tested = new Set<string>();
  for (const [key, own] of byKey) {
    const decidable = own.filter((branch) => branch.condition && !testedKeys(branch).includes(key));
    const isDeclared = declarationsOf(base.parts, key).length > 0;
    if (decidable.length === own.length || (isDeclared && decidable.length)) {
      // A branch that only requires the field knows no type for it, so it is asked last.
      const hasType = ({ parts }: Branch): number => +(declarationsOf(parts, key).length > 0);
      decidable.sort((a, b) => hasType(b) - hasType(a));
      fields.set(key, conditionalField(key, decidable, base, converter));
      for (const name of decidable.flatMap(testedKeys)) tested.add(name);
    } else if (!isDeclared && !base.under(key).length) fields.set(key, openField(key, own, base, converter));
    else if (!fields.has(key)) tested.add(key);
  }
  // A condition looks outward for a name that its own object does not declare.
  for (const key of tested) {
    if (!fields.has(key)) fields.set(key, { ...converter.nodeBelow(base.under(key)), optional: true });
  }
  return fields;
}
