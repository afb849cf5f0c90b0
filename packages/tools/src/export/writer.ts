import { SchemaError } from "@reliant/core";
import { outcomesOf, Place } from "@reliant/core/checks";
import {
  choicesOf,
  isFixed,
  isScoped,
  keywordOf,
  printCondition,
  type ArrayNode,
  type KeywordNode,
  type RecordNode,
  type WhenNode,
} from "@reliant/core/tree";
import { isEqual } from "@reliant/core/values";
import {
  ENDLESS_LAZY,
  hasCustomRule,
  holdsKind,
  isSecret,
  isUniqueKey,
  MAX_LAZY_TARGETS,
  printDefault,
  targetOf,
} from "../roots";
import { annotationsOf } from "./annotations";
import { branch, Conditions, isExact } from "./conditions";
import { hoist } from "./hoist";
import { all, among, annotate, any, objectFrom, orNull, widened, type Draft, type Keywords } from "./logic";
import { blank, isIgnored, isOwnOutput, mayLack, underIndex, underKey, type Presence } from "./presence";
import { keywordSchema, withRelations, type Mode } from "./scalars";

/** A schema that `Make.lazy` leads to. The root has no name. */
interface Definition {
  readonly place: Place;
  readonly name?: string;
}

/** How the references of one document are written. */
export type Reference = (name: string | undefined) => string;

/** Writes the places of one schema as JSON Schema. */
export class Writer {
  private readonly conditions: Conditions;
  private readonly definitions: Definition[];

  constructor(
    root: Place,
    private readonly mode: Mode,
    private readonly reference: Reference,
  ) {
    this.conditions = new Conditions(mode);
    this.definitions = [{ place: root }];
  }

  /** The root's schema, and those that it refers to by name. */
  write(): { root: Draft; named: [string, Draft][] } {
    const written: [string, Draft][] = [];
    // The list grows as it is walked.
    for (const { place, name = "" } of this.definitions) written.push([name, this.valueOf(place)]);
    return { root: written[0]![1], named: written.slice(1) };
  }

  /** The schema of a value that is there. */
  private valueOf(place: Place): Draft {
    const { node, settings } = place;
    if (isIgnored(place, this.mode)) return annotationsOf(place);
    let schema = node.kind === "when" ? this.fieldOf(place, ({ value }) => value) : this.shapeOf(place);
    if (node.nullable && node.kind !== "when") schema = orNull(schema);
    if (settings.loose && !this.mode.isOutput) schema = this.withText(place, schema);
    if (hasCustomRule(node)) schema = widened(schema, "a custom rule");
    if (isUniqueKey(node)) schema = widened(schema, "that no other row has this value");

    const extra = annotationsOf(place);
    const fallback = printDefault(place);
    if (fallback) extra.default = JSON.parse(fallback);
    if (!this.mode.isOutput && isSecret(place)) extra.writeOnly = true;
    return annotate(schema, extra);
  }

  /** Adds what a `loose` schema converts or counts as blank. */
  private withText(place: Place, schema: Draft): Draft {
    const { node } = place;
    const { type = node.kind, format } = keywordOf(node) ?? {};
    if (["when", "lazy", "transform"].includes(type) && !node.optional && !node.nullable && node.default === undefined)
      return schema;
    const converts = format || choicesOf(node) || ["number", "boolean", "date"].includes(type);
    const single = type === "array" && { not: any({ type: "array" }, { type: "object" }) };
    const others = any(single, !!converts && { type: "string" }, blank());
    return widened(any(schema, others), "text and blanks, which are converted first");
  }

  /** The demand that the field at `place` makes. `put` turns it into one on whatever holds the field. */
  private fieldOf(place: Place, put: (presence: Presence) => Draft): Draft {
    const { node, children } = place;
    if (isIgnored(place, this.mode)) return put({ value: true, missing: true });
    if (node.kind !== "when") return put({ value: this.valueOf(place), missing: mayLack(place, this.mode) });
    const [then, otherwise] = [children[0], children[1]].map((chosen) =>
      chosen && !isFixed(chosen.node) ? this.fieldOf(chosen, put) : put(this.inactive(place, chosen)),
    );
    const verdict = this.conditions.verdictOf(place);
    const schema = branch(verdict, then!, otherwise!, true);
    if (isExact(verdict)) return schema;
    const { source, condition } = node as WhenNode;
    const text = source ?? printCondition(condition);
    return widened(schema, `which branch applies${text ? `, by the condition ${text}` : ""}`);
  }

  private inactive({ node, settings }: Place, fixed: Place | undefined): Presence {
    const { isOutput } = this.mode;
    const { unknownKeys, loose } = settings;
    const value = fixed ? this.valueOf(fixed) : isOutput ? unknownKeys === "keep" : unknownKeys !== "refuse";
    const others = loose && !isOutput ? blank() : !!node.nullable && among([null]);
    return { value: any(value, others), missing: !isOutput || !fixed || !!fixed.node.optional };
  }

  /** What a conditional field may hold under any outcome, for readers that do not follow an `if`. */
  private outlineOf(place: Place): Draft {
    const { node, children } = place;
    if (isIgnored(place, this.mode)) return annotationsOf(place);
    if (node.kind !== "when") return isScoped(node) || this.valueOf(place);
    const outcomes = [children[0], children[1]].map((chosen) =>
      chosen && !isFixed(chosen.node) ? this.outlineOf(chosen) : this.inactive(place, chosen).value,
    );
    return annotate(any(...outcomes), annotationsOf(place));
  }

  /** A row that the output leaves `undefined` is `null` in JSON. */
  private rowOf(place: Place, row: Draft): Draft {
    return this.mode.isOutput && mayLack(place, this.mode) ? orNull(row) : row;
  }

  private shapeOf(place: Place): Draft {
    const { node, children } = place;
    const choices = choicesOf(node);
    if (choices) return among(choices);
    switch (node.kind) {
      case "keyword":
        return withRelations(keywordSchema(node, this.mode), node);
      case "union": {
        const members = any(...children.map((member) => this.valueOf(member)));
        const isConditional = children.some((member) => member.node.kind === "when");
        return isConditional ? widened(members, "when a conditional member of this union applies") : members;
      }
      case "object":
        return this.objectOf(place);
      case "array":
        return withRelations(this.arrayOf(place as Place<ArrayNode>), node);
      case "tuple":
        return this.tupleOf(place);
      case "record":
        return this.recordOf(place as Place<RecordNode>);
      case "lazy":
        return { $ref: this.reference(this.define(targetOf(place)).name) };
      case "transform":
        if (node.inner.adapt) return widened(true, "a schema of another library");
        if (this.mode.isOutput) return widened(true, "the result of a transform");
        return widened(this.valueOf(children[0]!), "a transform, which may throw");
      default:
        return widened(true, node.kind === "function" ? "that this is a function" : "a schema of another library");
    }
  }

  private define(place: Place): Definition {
    const names = ["unknownKeys", "loose", "secret"] as const;
    const known = this.definitions.find(
      ({ place: { node, settings } }) =>
        node === place.node && names.every((name) => settings[name] === place.settings[name]),
    );
    if (known) return known;
    if (this.definitions.length > MAX_LAZY_TARGETS) throw new SchemaError(ENDLESS_LAZY);
    const definition = { place, name: `Part${this.definitions.length}` };
    this.definitions.push(definition);
    return definition;
  }

  private objectOf(place: Place): Draft {
    const { children, settings } = place;
    const conditional = children.filter(({ node }) => node.kind === "when");
    const required = children.filter((field) => !mayLack(field, this.mode)).map(({ key }) => key!);
    const isClosed = settings.unknownKeys === "refuse" || (this.mode.isOutput && settings.unknownKeys !== "keep");
    const own: Keywords = {
      type: "object",
      properties: objectFrom(
        children.map((field) => [
          field.key!,
          conditional.includes(field) ? this.outlineOf(field) : this.valueOf(field),
        ]),
      ),
      ...(required.length && { required }),
      ...(isClosed && { additionalProperties: false }),
    };
    const clauses = conditional.map((field) => this.fieldOf(field, (presence) => underKey(field.key!, presence)));
    const open = clauses.filter((clause) => clause !== true);
    return hoist(
      place,
      open.length ? { ...own, allOf: open } : own,
      widened(true, "conditions in rows that are too entangled to write out"),
    );
  }

  private arrayOf({ node, children }: Place<ArrayNode>): Draft {
    const row = children[0]!;
    const minItems = Math.max(+(node.min ?? 0), +!!node.nonEmpty);
    const schema: Keywords = {
      type: "array",
      items: this.rowOf(row, this.valueOf(row)),
      ...(minItems && { minItems }),
      ...(node.max !== undefined && { maxItems: node.max }),
    };
    if (!node.unique) return schema;
    // Rows are compared as output, and foreign code may make equal input differ.
    if (holdsKind(row.node, "transform", "standard", "lazy", "function")) return widened(schema, "that no row repeats");
    const isUnchanged = outcomesOf(row).every((leaf) => isOwnOutput(leaf.node));
    const mayBeHole = this.mode.isOutput && mayLack(row, this.mode);
    const unique = mayBeHole ? schema : { ...schema, uniqueItems: true };
    return isUnchanged && !mayBeHole && !isScoped(row.node)
      ? unique
      : widened(unique, "that rows still differ once parsed");
  }

  private tupleOf({ children }: Place): Draft {
    const minItems = children.reduce((count, item, index) => (mayLack(item, this.mode) ? count : index + 1), 0);
    const counted = { type: "array", ...(minItems && { minItems }), maxItems: children.length };
    const rows = children.map((item) => this.rowOf(item, this.valueOf(item)));
    if (!rows.length) return counted;
    if (this.mode.isLimited) return widened({ ...counted, items: any(...rows) }, "which item stands at which position");
    const lengths = children.map((item, index) =>
      item.node.kind === "when"
        ? this.fieldOf(item, ({ missing }) => underIndex(index, { value: true, missing }))
        : true,
    );
    return all({ ...counted, prefixItems: rows, items: false }, ...lengths);
  }

  private recordOf({ node, children, settings }: Place<RecordNode>): Draft {
    const schema = { type: "object", additionalProperties: this.valueOf(children[0]!) };
    const keys = outcomesOf(new Place(node.key, { ...settings, loose: false, secret: false })).map(({ node: key }) => {
      if (key.kind === "constant") return among([`${key.value}`]);
      const { type, whole } = keywordOf(key)!;
      // A key is checked, but never changed.
      if (type === "string") return keywordSchema(key as KeywordNode, { ...this.mode, isOutput: false });
      const numeral = { type: "string", pattern: whole ? "^-?\\d+$" : "^-?\\d+(?:\\.\\d+)?(?:e[+-]\\d+)?$" };
      return widened(numeral, "the bounds and the spelling of a number as a key");
    });
    const names = choicesOf(node.key)?.map(String);
    const propertyNames = names ? among(names) : any(...keys);
    if (isEqual(propertyNames, { type: "string" })) return schema;
    return this.mode.isLimited ? widened(schema, "the keys") : { ...schema, propertyNames };
  }
}
