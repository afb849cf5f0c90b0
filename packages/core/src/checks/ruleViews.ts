import type { Rule } from "../tree/nodes";
import { holdsSecret, noteSecretRead } from "../tree/secrets";
import { lazyData } from "../values/lazyData";
import { joinPath } from "../values/paths";
import type { Place } from "./place";
import { pathOf, type Frame, type Run } from "./run";
import { look, lookInside } from "./sights";

/**
 * What a rule sees of input that may be invalid elsewhere. Each field is checked when it is first read, and reading an
 * invalid one throws. One object has one view, so a rule can find its row in the list.
 */
export class RuleViews {
  /** Counts the reads of invalid fields. */
  blockedReads = 0;
  private readonly known = new Map<string, { place: Place; view: unknown }>();

  /** With `areShared`, many calls will go through these, so a list is a real array, whose rows are all opened at once. */
  constructor(
    private readonly rule: Rule,
    private readonly run: Run,
    private readonly areShared = false,
  ) {}

  of(frame: Frame): unknown {
    const { place, input } = frame;
    const name = joinPath(pathOf(frame));
    const known = this.known.get(name);
    if (known?.place === place) return known.view;
    const view = this.areShared && Array.isArray(input) ? this.rowsOf(frame, input.length) : this.standInFor(frame);
    this.known.set(name, { place, view });
    return view;
  }

  private rowsOf(frame: Frame, length: number): unknown[] {
    const rows: unknown[] = [];
    const { blockedReads } = this;
    for (let index = 0; index < length; index++) {
      const read = (): unknown => this.read(frame, `${index}`);
      try {
        rows.push(read());
      } catch {
        Object.defineProperty(rows, index, { get: read, enumerable: true, configurable: true });
      }
    }
    this.blockedReads = blockedReads;
    return rows;
  }

  private standInFor(frame: Frame): unknown {
    const { place, input } = frame;
    const values = new Map<string, unknown>();
    const read = (name: string): unknown => values.get(name) ?? values.set(name, this.read(frame, name)).get(name);
    const keys = (): string[] => [
      ...new Set([...place.children.flatMap(({ key }) => key ?? []), ...Object.keys(input)]),
    ];
    return lazyData(Array.isArray(input), keys, read);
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
