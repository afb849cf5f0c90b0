import type { Rule } from "../tree/nodes";
import { holdsSecret, noteSecretRead } from "../tree/secrets";
import { lazyData } from "../values/lazyData";
import { writeKey } from "../values/objects";
import { joinPath } from "../values/paths";
import type { Place } from "./place";
import { pathOf, type Frame, type Run } from "./run";
import { look, lookInside } from "./sights";

const keysOf = ({ place, input }: Frame): string[] => [
  ...new Set([...place.children.flatMap(({ key }) => key ?? []), ...Object.keys(input)]),
];

/**
 * What is read before a rule asks for it, so that the many calls that share these views go through plain data. A form
 * reads no field ahead, since the rule would then depend on it.
 */
type ReadAhead = "nothing" | "rows" | "rows and their fields";

/**
 * What a rule sees of input that may be invalid elsewhere. Each field is checked when it is first read, and reading an
 * invalid one throws. One object has one view, so a rule can find its row in the list.
 */
export class RuleViews {
  /** Counts the reads of invalid fields. */
  blockedReads = 0;
  private readonly known = new Map<string, { place: Place; view: unknown }>();

  constructor(
    private readonly rule: Rule,
    private readonly run: Run,
    private readonly ahead: ReadAhead = "nothing",
  ) {}

  of(frame: Frame): unknown {
    const { place } = frame;
    const name = joinPath(pathOf(frame));
    const known = this.known.get(name);
    if (known?.place === place) return known.view;
    const { blockedReads } = this;
    const view = this.readAhead(frame) ?? this.standInFor(frame);
    this.blockedReads = blockedReads;
    this.known.set(name, { place, view });
    return view;
  }

  private readAhead(frame: Frame): object | undefined {
    const { place, input, up } = frame;
    if (this.ahead === "nothing") return undefined;
    if (Array.isArray(input)) return this.rowsOf(frame, input.length);
    // To read a secret would mark the rule's own field as one.
    if (this.ahead === "rows" || !Array.isArray(up?.input) || holdsSecret(place.node)) return undefined;
    try {
      return this.fieldsOf(frame);
    } catch {
      return undefined;
    }
  }

  private fieldsOf(frame: Frame): object {
    const fields = {};
    for (const key of keysOf(frame)) {
      const value = this.read(frame, key);
      if (value !== undefined) writeKey(fields, key, value);
    }
    return fields;
  }

  private rowsOf(frame: Frame, length: number): unknown[] {
    const rows: unknown[] = [];
    for (let index = 0; index < length; index++) {
      const read = (): unknown => this.read(frame, `${index}`);
      try {
        rows.push(read());
      } catch {
        Object.defineProperty(rows, index, { get: read, enumerable: true, configurable: true });
      }
    }
    return rows;
  }

  private standInFor(frame: Frame): unknown {
    const values = new Map<string, unknown>();
    const read = (name: string): unknown => values.get(name) ?? values.set(name, this.read(frame, name)).get(name);
    return lazyData(Array.isArray(frame.input), () => keysOf(frame), read);
  }

  private read(frame: Frame, name: string): unknown {
    const { place, input } = frame;
    const isArray = Array.isArray(input);
    if (isArray && name === "length") return input.length;
    const field = place.child(name);
    if (!field)
      return place.settings.unknownKeys === "keep" && !isArray ? look(this.run, frame, name).value : undefined;
    if (field.settings.secret || (field.node.kind === "keyword" && holdsSecret(field.node))) noteSecretRead(this.rule);

    const key = isArray ? +name : name;
    const opened = look(this.run, frame, key);
    const inner = opened.value === opened.inner && opened.inner;
    const sight = inner ? opened : lookInside(this.run, frame, key);
    if (sight.run.failures) {
      this.blockedReads++;
      throw new Error(`The rule cannot go on until "${name}" is valid`);
    }
    return inner ? this.of(inner) : sight.value;
  }
}
