import { Frame } from "@reliant/core/checks";
import { isData, lazyData, readKey, type Bag } from "@reliant/core/values";
import type { DependencyTracker } from "./dependencies";
import type { FieldNode } from "./fieldNode";
import type { FieldTree } from "./fieldTree";

/** Gives a check the form's input. Objects and lists are proxies, which tell `tracker` of each field that is read. */
export class InputReader {
  /** A check recognises an object that it has met before by its identity, so each field has one proxy. */
  private proxies: Map<FieldNode, Bag> | undefined = undefined;

  constructor(
    private readonly tree: FieldTree,
    readonly tracker: DependencyTracker,
  ) {}

  read(field: FieldNode): unknown {
    this.tracker.track(field);
    return field.variants.opens && isData(field.raw) ? this.proxyOf(field, Array.isArray(field.raw)) : field.value;
  }

  /** The frames from the root down to `field`. Only conditions and rules need them `readable`; others need the path. */
  frameOf(field: FieldNode | undefined, readable = true): Frame | undefined {
    if (!field) return undefined;
    const { inner, parent, step } = field;
    const input = readable ? this.proxyOf(field, ["array", "tuple"].includes(inner!.node.kind)) : {};
    return new Frame(this.frameOf(parent, readable), step, inner!, input);
  }

  /** Frames with the same places as `frame`, which another check has made for `field`, that read through this. */
  frameLike({ up, key, place }: Frame, field: FieldNode): Frame {
    const input = this.proxyOf(field, ["array", "tuple"].includes(place.node.kind));
    return new Frame(up && this.frameLike(up, field.parent!), key, place, input);
  }

  private proxyOf(field: FieldNode, isList: boolean): Bag {
    const known = this.proxies?.get(field);
    if (known && Array.isArray(known) === isList) return known;
    const proxy = this.newProxy(field, isList);
    (this.proxies ??= new Map()).set(field, proxy);
    return proxy;
  }

  private newProxy(field: FieldNode, isList: boolean): Bag {
    const { tracker } = this;
    const peek = (key: string): unknown => {
      const child = field.children?.get(key);
      return child ? child.raw : readKey(field.raw, key);
    };
    const has = (key: string): boolean => (isList ? +key < tracker.track(field).length : peek(key) !== undefined);
    const keys = (): string[] => {
      const { raw, children = new Map<string, FieldNode>() } = tracker.track(field);
      return [...new Set([...Object.keys(isData(raw) ? raw : {}), ...children.keys()])].filter(has);
    };
    const read = (key: string): unknown => {
      if (isList && key === "length") return tracker.track(field).length;
      const child = this.tree.knownChild(field, key);
      // Which row an index leads to, and whether a key leads anywhere, depends on the container itself.
      if (isList || !child) tracker.track(field);
      return child ? this.read(child) : readKey(field.raw, key);
    };
    return lazyData(isList, keys, read, (key) =>
      isList ? has(key) : (key in Object.prototype ? read(key) : peek(key)) !== undefined,
    );
  }
}
