import { SchemaError } from "@reliant/core";
import type { FieldState, Path } from "@reliant/live";
import { controlsIn, isControl, type Control } from "./controls";
import { declaredKeys, markedNear, marks, type Mark } from "./marks";
import { Page } from "./page";

let errorIds = 0;

/** A page without a framework, which finds controls and marked elements in its markup. */
export abstract class MarkupPage extends Page {
  private readonly errorElements = new Map<string, Element>();
  private readonly stops = new Set<() => void>();

  errorId(name: string): string | undefined {
    return this.errorElements.get(name)?.id;
  }

  override handleEvent(event: Event): void {
    if (event.type === "submit") this.onSubmit(event as SubmitEvent);
    else super.handleEvent(event);
  }

  bindField(path: Path, elements: Element | Iterable<Element>): () => void {
    const name = this.nameOf(path);
    // A select and a form can be iterated too.
    const given = (elements as Element)?.nodeType ? [elements as Element] : [...((elements as Element[]) ?? [])];
    const controls = given.flatMap((element) => (element?.nodeType ? controlsIn(element) : []));
    if (!controls[0]) throw new SchemaError("bindField got no control to bind", { path: [name] });
    const names = typeof path === "string" ? [name, path] : [name];
    return stopper(this.stops, [
      ...marks.flatMap((mark) => markedNear(controls[0]!, mark, names).map((one) => this.bindMark(one, mark, name))),
      this.bind(name, controls),
    ]);
  }

  bindForm(root: Element): () => void {
    if (!root?.querySelectorAll)
      throw new SchemaError(`bindForm takes an element, not ${root === null ? root : typeof root}`);
    const attributes = [...marks, "name"] as const;
    const bound = attributes.map(() => new Map<Element, { given: string; unbind: () => void }>());
    let isStopped = false;

    const scan = (): void => {
      if (isStopped) return;
      const found = attributes.map((attribute) => elementsWith(root, attribute, scan));
      // All go before any comes, as rows that have moved take each other's names.
      bound.forEach((known, index) =>
        known.forEach(({ given, unbind }, element) => {
          if (found[index]!.get(element) === given) return;
          unbind();
          known.delete(element);
        }),
      );
      attributes.forEach((attribute, index) => {
        const groups = new Map<string, Element[]>();
        for (const [element, given] of found[index]!)
          if (!bound[index]!.has(element)) groups.set(given, [...(groups.get(given) ?? []), element]);
        for (const [given, elements] of groups) {
          const unbindOne = this.bindGroup(attribute, given, elements);
          for (const element of elements) bound[index]!.set(element, { given, unbind: unbindOne(element) });
        }
      });
    };

    // An error's text is a change too, which must not cost a scan.
    const isStructural = ({ type, addedNodes, removedNodes }: MutationRecord): boolean =>
      type === "attributes" || [...addedNodes, ...removedNodes].some((node) => node.nodeType === node.ELEMENT_NODE);
    const observer = new MutationObserver((records) => records.some(isStructural) && scan());
    observer.observe(root, { childList: true, subtree: true, attributeFilter: [...attributes] });
    const leave = root.localName === "form" ? [this.watch(root as HTMLFormElement)] : [];
    scan();
    return stopper(this.stops, [
      ...leave,
      () => {
        isStopped = true;
        observer.disconnect();
        for (const known of bound.splice(0)) known.forEach(({ unbind }) => unbind());
      },
    ]);
  }

  protected override release(): void {
    this.stops.forEach((stop) => stop());
    super.release();
  }

  /** Binds the elements that share a name. Gives, for each of them, the function that unbinds it. */
  private bindGroup(attribute: Mark | "name", given: string, elements: Element[]): (element: Element) => () => void {
    const keys = declaredKeys(this.form, given);
    // Only a warning, since other scripts use `data-field` too, and markup may come long after `bindForm`.
    if (!keys && attribute !== "name") console.warn(`${attribute}="${given}" names no field of the form's schema`);
    if (!keys || (attribute === "name" && !keys.length)) return () => () => {};
    if (attribute !== "name") return (element) => this.bindMark(element, attribute, this.nameOf(keys));
    const controls = elements as Control[];
    // Some server frameworks put a hidden "false" beside each checkbox.
    const hasBox = controls.some(({ type }) => type === "checkbox");
    this.bind(
      keys,
      controls.filter(({ type }) => !hasBox || type !== "hidden"),
    );
    return (element) => () => this.unbind(element as Control);
  }

  private bindMark(element: Element, mark: Mark, name: string): () => void {
    const showsError = mark === "data-error-for";
    const show = ({ error = "", active }: FieldState): void => {
      if (!showsError) element.toggleAttribute("hidden", !active);
      else if (element.textContent !== error) element.textContent = error;
    };
    if (showsError) {
      element.id ||= `reliant-error-${++errorIds}`;
      if (!element.matches("[aria-live],[role]")) element.setAttribute("aria-live", "polite");
      this.errorElements.set(name, element);
      this.fields.get(name)?.update();
    }
    show(this.store.getField(name));
    const unsubscribe = this.store.subscribeField(name, show);
    return () => {
      unsubscribe();
      if (showsError && this.errorElements.get(name) === element) this.errorElements.delete(name);
    };
  }
}

/** Gives a function that runs `stops` once, and then holds on to nothing. It is in `running` until then. */
function stopper(running: Set<() => void>, stops: (() => void)[]): () => void {
  const stop = (): void => {
    running.delete(stop);
    for (const one of stops.splice(0)) one();
  };
  running.add(stop);
  return stop;
}

/** The elements that have an attribute, with its text. `rescan` is called when a custom element gets its definition. */
function elementsWith(root: Element, attribute: string, rescan: () => void): Map<Element, string> {
  let elements = [...root.querySelectorAll(`[${attribute}]`)];
  if (attribute === "name") {
    for (const tag of new Set(elements.map(({ localName }) => localName)))
      if (tag.includes("-") && !customElements.get(tag)) void customElements.whenDefined(tag).then(rescan);
    // A control may stand outside its form. `root.elements` could be a control of that name.
    const outside =
      root.localName === "form" ? [...(root.getRootNode() as Document).querySelectorAll("[form][name]")] : [];
    elements = [...elements, ...outside.filter((element) => (element as Control).form === root)].filter(isControl);
  }
  return new Map(elements.map((element) => [element, element.getAttribute(attribute)!]));
}
