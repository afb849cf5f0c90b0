import type { Child } from "@reliant/fields";
import type { Component } from "svelte";
import Markup from "./Markup.svelte";

/** What Markup.svelte renders: an element, a component, a text, or what a function gives. */
export interface MarkupNode {
  readonly key?: string;
  readonly tag?: string;
  readonly component?: unknown;
  readonly props?: object;
  readonly children?: readonly MarkupNode[];
  readonly text?: string;
  /** Runs again by itself when something that it has read changes. */
  readonly render?: () => readonly MarkupNode[];
}

/** Siblings, each with a key. One that has none is known by its position. */
export function keyed(children: readonly Child<MarkupNode>[], prefix = ""): MarkupNode[] {
  return children.flatMap((child, index) => {
    if (Array.isArray(child)) return keyed(child, `${prefix}${index}/`);
    const node = typeof child === "string" ? { text: child } : (child as MarkupNode | undefined);
    return node ? { ...node, key: node.key === undefined ? `${prefix}${index}` : `${prefix}:${node.key}` } : [];
  });
}

/** A component of nodes. `setup` runs while it starts, and gives the function that gives its keyed nodes. */
export function componentOf<Props extends object>(
  setup: (props: Props) => () => readonly MarkupNode[],
): Component<Props> {
  return (internals, props) => Markup(internals, { setup: () => setup(props) });
}
