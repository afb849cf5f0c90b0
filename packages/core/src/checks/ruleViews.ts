import type { Computation, Rule } from "../tree/nodes";
import { holdsSecret, noteSecretRead } from "../tree/secrets";
import { lazyData } from "../values/lazyData";
import { writeKey, type Bag } from "../values/objects";
import { joinPath } from "../values/paths";
import { pathOf, type Frame, type Place, type Run } from "./model";
import { look, lookInside } from "./sights";

const keysOf = ({ place, input }: Frame): string[] => [
  ...new Set([...place.children.flatMap(({ key }) => key ?? []), ...Object.keys(input)]),
];

/**
 * What a rule sees of input that may be invalid elsewhere. Each field is checked when it is first read, and reading an
 * invalid one throws. One object has one view, so a rule can find its row in the list.
 */
export class RuleViews<Reader extends Rule | Computation = Rule> {
  /** Counts the reads of invalid fields. */
  blockedReads = 0;
  private readonly known = new Map<string, { place: Place; view: unknown }>();

  constructor(
    protected readonly rule: Reader,
    private readonly run: Run,
  ) {}

  of(frame: Frame): unknown {
    return this.once(joinPath(pathOf(frame)), frame.place, () => this.readAhead?.(frame) ?? this.standInFor(frame));
  }

  /** Gives plain data in place of a stand-in, which pays where many calls share these views. */
  protected readAhead?(frame: Frame): object | undefined;

  /** The view of the object or array called `name`. What is read to make it is not read by the rule. */
  protected once(name: string, place: Place, make: () => unknown): unknown {
    const known = this.known.get(name);
    if (known?.place === place) return known.view;
    const { blockedReads } = this;
    const view = make();
    this.blockedReads = blockedReads;
    if (view) this.known.set(name, { place, view });
    return view;
  }

  /** An array of the rows, in which an invalid one throws when it is read. `find` may know a quicker way to a row. */
  protected rowsOf(frame: Frame, find?: (index: string) => unknown): unknown[] {
    const rows: unknown[] = [];
    const { length } = frame.input as Bag & unknown[];
    for (let index = 0; index < length; index++) {
      const read = (): unknown => this.read(frame, `${index}`);
      try {
        rows.push(find?.(`${index}`) || read());
      } catch {
        Object.defineProperty(rows, index, { get: read, enumerable: true, configurable: true });
      }
    }
    return rows;
  }

  private standInFor(frame: Frame): unknown {
    const values = new Map<string, unknown>();
    const read = (name: string): unknown => values.get(name) ?? values.set(name, this.read(frame, name)).get(name);
    const isArray = Array.isArray(frame.input);
    // A blank row is no hole, which `map` and `filter` would skip.
    const has = (name: string): boolean => (isArray ? +name < (read("length") as number) : read(name) !== undefined);
    return lazyData(isArray, () => keysOf(frame), read, has);
  }

  protected read(frame: Frame, name: string): unknown {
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

/** The views that all calls of one rule share in a parse, where no input changes: rows are read in full, once. */
export class ParseViews extends RuleViews {
  protected override readAhead(frame: Frame): object | undefined {
    const { place, input, up } = frame;
    if (Array.isArray(input)) return this.rowsOf(frame);
    // To read a secret would mark the rule's own field as one.
    if (!Array.isArray(up?.input) || holdsSecret(place.node)) return undefined;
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
}
