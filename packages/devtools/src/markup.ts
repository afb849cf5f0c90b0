/** A string becomes a text node, so nothing that a person typed is ever read as HTML. */
export type Content = Node | string | false | undefined;

/** Makes an element. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Content[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children.filter((child): child is Node | string => !!child));
  return made;
}

export const code = (text: string): HTMLElement => element("code", {}, text);

/** A remark in quieter type. */
export const remark = (text: string): HTMLElement => element("span", { class: "is-quiet" }, text);

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

const MAX_NAMES = 20;

/** Names in a sentence, of which a long list gives only the first. */
export function nameList(names: readonly string[]): Content[] {
  const listed = names.slice(0, MAX_NAMES).map((name) => name || "(form)");
  return [code(listed.join(", ")), names.length > MAX_NAMES && ` and ${names.length - MAX_NAMES} more`];
}

/** Makes the children of `parent` like `wanted`. Elements stay where they can, and with them the focus and the scrolling. */
export function patchChildren(parent: Element, wanted: readonly Node[]): void {
  const present = [...parent.childNodes];
  for (const extra of present.slice(wanted.length)) extra.remove();
  wanted.forEach((next, index) => {
    const old = present[index];
    if (!old) parent.append(next);
    else if (old.isEqualNode(next)) return;
    else if (old instanceof Element && next instanceof Element && old.tagName === next.tagName) patchElement(old, next);
    else old.replaceWith(next);
  });
}

function patchElement(old: Element, next: Element): void {
  for (const name of old.getAttributeNames()) if (!next.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of next.attributes) old.setAttribute(name, value);
  patchChildren(old, [...next.childNodes]);
}
