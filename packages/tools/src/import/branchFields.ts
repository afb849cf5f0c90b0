import { choicesOf, isFixed, isScoped, testsOf, unionOf, type Node } from "@reliant/core/tree";
import { withoutRepeats } from "../values";
import { annotated, listedIn, tagLabelsOf } from "./annotations";
import type { Branch } from "./branches";
import { flatten, isFalse, type Part } from "./document";
import { asField, isBox, requirersOf } from "./fields";
import { valuesOf, type Converter } from "./nodes";

// A form holds, converts and sends only declared fields. So what only a branch declares becomes a field here,
// and a field that a branch says more about becomes a conditional one.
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
  /** Whether it asks only if `key` is there. */
  isPresenceTested(key: string): boolean;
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

const forbids = ({ parts }: Branch, key: string): boolean => flatten(declarationsOf(parts, key)).some(isFalse);

/** A box stays a box where a branch allows it one value. Only `true` is a demand that its own node can make. */
function keepingBox(node: Node, declared: Node | undefined): Node {
  const choices = choicesOf(node);
  if (!choices || !declared || !isBox(declared)) return node;
  const { label, hint, readOnly, default: fallback } = node;
  return {
    kind: "keyword",
    name: "boolean",
    label,
    hint,
    readOnly,
    default: fallback,
    ...(!choices.includes(false) && { nonEmpty: true }),
  };
}

/** The field `key` while `applying` apply. With `mayBeForbidden`, another branch may refuse the key. */
function fieldUnder(applying: Branch[], key: string, base: Base, converter: Converter, mayBeForbidden: boolean): Node {
  const added = applying.flatMap((branch) => branch.parts);
  const parts = [...base.under(key), ...declarationsOf(added, key)];
  const node = converter.nodeBelow(parts);
  const standing = {
    requirers: requirersOf([...base.parts, ...added], key),
    isPresenceTested: mayBeForbidden || base.isPresenceTested(key),
    isBranch: true,
  };
  const shown = node.nullable ? node : keepingBox(node, base.fields.get(key));
  return asField(shown, parts, standing, converter);
}

function conditionalField(
  key: string,
  branches: Branch[],
  base: Base,
  fieldFor: (applying: Branch[]) => Node,
): Node | undefined {
  // A constant as a branch would hide the field and fill it in.
  const asBranch = (node: Node): Node => (isFixed(node) ? { kind: "lazy", resolve: () => node } : node);
  const decide = ([branch, ...rest]: Branch[], applying: Branch[]): Node | undefined => {
    const isActive = base.fields.has(key) || applying.some((one) => !forbids(one, key));
    if (!branch) return isActive ? asBranch(fieldFor(applying)) : undefined;
    const condition = branch.condition!;
    const whenTrue = decide(branches.length > MAX_COMBINED ? [] : rest, [...applying, branch]);
    const whenFalse = decide(rest, applying);
    if (whenTrue) return { kind: "when", condition, whenTrue, whenFalse };
    return whenFalse && { kind: "when", condition: { op: "not", parts: [condition] }, whenTrue: whenFalse };
  };
  return decide(branches, []);
}

/** A field that always shows and takes anything, but converts text for the first branch whose type fits. */
function openField(key: string, branches: Branch[], base: Base, converter: Converter): Node {
  const typed = branches
    .map(({ parts }) => declarationsOf(parts, key))
    .flatMap((parts) => (parts.length ? [converter.nodeBelow(parts)] : []));
  // A union settles on a member before any rule runs, so one with rules could refuse what another takes.
  const node = unionOf([...typed.filter((member) => !isScoped(member)), { kind: "keyword", name: "unknown" }]);
  const { label, hint, readOnly } = typed[0] ?? {};
  return { ...node, label, hint, readOnly, optional: !base.fields.has(key) };
}

/** The field that picks one of `members`, and offers the values of all. */
function tagField(key: string, members: Branch[], base: Base): Node {
  const declared = members.map(({ parts }) => flatten(declarationsOf(parts, key)));
  const values = declared.map((parts) => listedIn(parts)!);
  const choice = unionOf(withoutRepeats(values.flat()).map((value) => ({ kind: "constant", value })));
  const isRequired = base.fields.has(key) || members.every(({ parts }) => requiredBy(parts).includes(key));
  const labels = tagLabelsOf(members.map(({ parts }, index) => [parts, values[index]!]));
  return { ...annotated(choice, declared[0]!), ...labels, optional: !isRequired };
}

/** Which conditional fields test which others. */
class TestedKeys {
  private readonly byField = new Map<string, string[]>();

  note(key: string, branches: Branch[]): void {
    this.byField.set(key, branches.flatMap(testedKeys));
  }

  all(): string[] {
    return [...this.byField.values()].flat();
  }

  /** Whether the condition of `branch` depends on the field `key`, through any number of others. */
  leadBackTo(key: string, branch: Branch): boolean {
    const found = new Set(testedKeys(branch));
    for (const name of found) for (const next of this.byField.get(name) ?? []) found.add(next);
    return found.has(key);
  }
}

/** The branches that speak of each key, with the keys that the object does not declare itself first. */
function branchesByKey(base: Base, branches: Branch[]): [string, Branch[]][] {
  const byKey = new Map<string, Branch[]>();
  for (const branch of branches) {
    for (const key of new Set(keysOf(branch.parts))) byKey.set(key, [...(byKey.get(key) ?? []), branch]);
  }
  const isDeclared = ([key]: [string, Branch[]]): boolean => declarationsOf(base.parts, key).length > 0;
  const added = [...byKey].filter((entry) => !base.isClosed && !isDeclared(entry));
  return [
    ...added.filter(([key, own]) => own.some((branch) => !forbids(branch, key))),
    ...[...byKey].filter(isDeclared),
  ];
}

/** The fields of an object, with those that its branches add or add to. */
export function withBranchFields(base: Base, branches: Branch[], converter: Converter): Map<string, Node> {
  const fields = new Map(base.fields);
  const tested = new TestedKeys();
  const plainKeys: string[] = [];
  for (const [key, own] of branchesByKey(base, branches)) {
    const isDeclared = declarationsOf(base.parts, key).length > 0;
    // Fields in a circle would see each other's input, so a declared field leaves such a branch to its rule.
    const isDecidable = (branch: Branch): boolean =>
      !!branch.condition && !(isDeclared ? tested.leadBackTo(key, branch) : testedKeys(branch).includes(key));
    const allowing = own.filter((branch) => !forbids(branch, key));
    const picked = own.filter(({ tag }) => tag === key);
    const decidable = own.filter(isDecidable);
    const isLeftToRule = (branch: Branch): boolean => decidable.length > MAX_COMBINED || !decidable.includes(branch);
    const mayBeForbidden = own.some((branch) => forbids(branch, key) && isLeftToRule(branch));
    const fieldFor = (applying: Branch[]): Node => fieldUnder(applying, key, base, converter, mayBeForbidden);

    if (isDeclared || allowing.every(isDecidable)) {
      // A branch that only requires or forbids the field knows no type for it, so it is asked last.
      const hasType = (branch: Branch): number =>
        +(declarationsOf(branch.parts, key).length > 0 && !forbids(branch, key));
      decidable.sort((a, b) => hasType(b) - hasType(a));
      fields.set(key, decidable.length ? conditionalField(key, decidable, base, fieldFor)! : fieldFor([]));
      tested.note(key, decidable);
    } else if (!base.under(key).length && picked.length) fields.set(key, tagField(key, picked, base));
    else if (!base.under(key).length) fields.set(key, openField(key, allowing, base, converter));
    else plainKeys.push(key);
  }
  // A condition looks outward for a name that its own object does not declare.
  for (const key of [...plainKeys, ...tested.all()]) {
    if (!fields.has(key)) fields.set(key, fieldUnder([], key, base, converter, false));
  }
  return fields;
}
