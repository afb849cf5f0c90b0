import { childrenOf, type Node } from "@reliant/core/tree";
import { joinPath, writeKey, type Key } from "@reliant/core/values";
import { withAlternatives } from "./shapes";
import type { StreamResult, StreamStats } from "./types";

/** A recursive schema has no end of paths. Past this many, an issue counts for the nearest known path above it. */
const MAX_FIELDS = 10_000;

/** A path that issues have reached, and the nodes that may stand there. */
interface Field {
  readonly path: readonly string[];
  readonly nodes: readonly Node[];
  /** By declared name; `undefined` stands for every other key. */
  readonly below: Map<string | undefined, Field>;
  name?: string;
}

const fieldAt = (path: string[], nodes: Node[]): Field => ({ path, nodes: withAlternatives(nodes), below: new Map() });

const declares = (node: Node, key: Key): boolean => node.kind === "object" && node.fields.has(key as string);

function nodesBelow(node: Node, name: string | undefined): readonly Node[] {
  if (node.kind === "object") return name !== undefined && node.fields.has(name) ? [node.fields.get(name)!] : [];
  return node.kind === "tuple" || "item" in node ? childrenOf(node) : [];
}

/** A stream's counts. Their size depends on the schema alone, never on the data. */
export class Stats {
  private valid = 0;
  private invalid = 0;
  private filtered = 0;
  private failed = 0;
  private readonly start = Date.now();
  private stop: number | undefined = undefined;
  private readonly byField = new Map<string, number>();
  private top: Field | undefined = undefined;
  private fieldCount = 0;

  constructor(private readonly root: Node) {}

  count({ status, issues }: StreamResult): void {
    if (status === "valid") this.valid++;
    else if (status === "filtered") this.filtered++;
    else if (status === "error") this.failed++;
    else {
      this.invalid++;
      for (const { path } of issues) {
        const name = this.fold(path);
        this.byField.set(name, (this.byField.get(name) ?? 0) + 1);
      }
    }
  }

  stopClock(): void {
    this.stop ??= Date.now();
  }

  read(): StreamStats {
    const total = this.valid + this.invalid;
    const errorsByField = {};
    for (const [name, count] of this.byField) writeKey(errorsByField, name, count);
    return {
      totalValidated: total,
      validCount: this.valid,
      invalidCount: this.invalid,
      filteredCount: this.filtered,
      errorCount: this.failed,
      errorRate: total && this.invalid / total,
      startTime: new Date(this.start),
      recordsPerSecond: (total * 1000) / Math.max(1, (this.stop ?? Date.now()) - this.start),
      errorsByField,
    };
  }

  private fold(path: readonly Key[]): string {
    let field = (this.top ??= fieldAt([], [this.root]));
    for (const key of path) {
      const name = field.nodes.some((node) => declares(node, key)) ? (key as string) : undefined;
      let next = field.below.get(name);
      if (!next) {
        if (this.fieldCount === MAX_FIELDS) break;
        this.fieldCount++;
        const nodes = field.nodes.flatMap((node) => nodesBelow(node, name));
        field.below.set(name, (next = fieldAt([...field.path, name ?? "*"], nodes)));
      }
      field = next;
    }
    return (field.name ??= joinPath(field.path));
  }
}
