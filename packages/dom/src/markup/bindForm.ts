import { joinPath } from "@reliant/core/values";
import { isControl, isCustom, type Control } from "../controls/control";
import { formOf } from "../elements";
import type { ConnectedForm } from "../form/connectForm";
import { warnOfUnknownMark, warnOfUnknownNames } from "../warnings";
import { markAttributes, type Mark, type Marks } from "./marks";
import type { NamedControl, PageRows } from "./pageRows";

const watchedAttributes = [...markAttributes, "data-rows", "name"];

/** An error's text is a change too, which must not cost a scan. */
const isStructural = ({ type, addedNodes, removedNodes }: MutationRecord): boolean =>
  type === "attributes" || [...addedNodes, ...removedNodes].some((node) => node.nodeType === node.ELEMENT_NODE);

/** The elements with a name, also those that stand outside their form. */
function namedElements(root: Element): Element[] {
  const outside =
    root.localName === "form" ? [...(root.getRootNode() as Document).querySelectorAll("[form][name]")] : [];
  return [...new Set([...root.querySelectorAll("[name]"), ...outside.filter((element) => formOf(element) === root)])];
}

/** Some server frameworks put a hidden "false" beside each checkbox. */
function withoutHiddenTwins(controls: Control[]): Control[] {
  const hasBox = controls.some(({ type }) => type === "checkbox");
  return controls.filter(({ type }) => !hasBox || type !== "hidden");
}

/** Keeps the controls and the marked elements inside one element bound, as they come, go and change their names. */
class FormScanner {
  private readonly controls = new Map<Control, string>();
  private readonly marked = markAttributes.map(() => new Map<Element, { name: string; unbind: () => void }>());
  private readonly unknown = new WeakMap<Element, string>();
  private readonly awaitedTags = new Set<string>();
  private readonly source = { isFoundByName: true };
  private isStopped = false;

  constructor(
    private readonly form: ConnectedForm,
    private readonly marks: Marks,
    private readonly rows: PageRows,
    private readonly root: Element,
  ) {}

  scan(isFinal: boolean, changes: readonly MutationRecord[] = []): void {
    if (this.isStopped) return;
    const named = this.namedControls();
    if (!named.length && !this.form.bindings.fields.size)
      warnOfUnknownNames(this.form.model, this.root, () => namedElements(this.root).filter(isControl), isFinal);
    this.form.model.batch(() => this.rows.follow(this.elementsWith("data-rows"), named, isFinal));
    const fields = new Map<string, Control[]>();
    const names = new Map<Control, string>();
    for (const { control, keys } of named) {
      const name = this.nameOf(keys);
      if (!fields.has(name)) fields.set(name, []);
      fields.get(name)!.push(control);
      names.set(control, name);
    }
    // Radios that had another row's name for a moment were unticked by that row's, and binding ticks them again.
    const renamed = new Set(changes.flatMap(({ attributeName, target }) => (attributeName === "name" ? target : [])));
    const isUnticked = (name: string): boolean =>
      fields.get(name)!.every((one) => one.type === "radio" && !one.checked);
    // All go before any comes, as rows that have moved take each other's names.
    this.unbindControls((control, name) => names.get(control) !== name || (renamed.has(control) && isUnticked(name)));
    markAttributes.forEach((mark, index) => this.bindMarks(mark, index));
    for (const [name, controls] of fields) {
      const added = withoutHiddenTwins(controls).filter((control) => !this.controls.has(control));
      for (const control of added) this.controls.set(control, name);
      this.form.bindings.bind(name, added, this.source);
    }
    for (const { keys } of named) this.rows.noteShown(this.rows.fieldKeys(keys));
  }

  stop(): void {
    this.isStopped = true;
    this.unbindControls(() => true);
    for (const known of this.marked.splice(0)) known.forEach(({ unbind }) => unbind());
  }

  private nameOf(keys: readonly string[]): string {
    return joinPath(this.rows.fieldKeys(keys));
  }

  private namedControls(): NamedControl[] {
    return namedElements(this.root).flatMap((control) => {
      if (isCustom(control)) this.awaitDefinition(control.localName);
      const keys = isControl(control) && this.form.model.keysOfName(control.getAttribute("name")!);
      return keys && keys.length ? { control, keys } : [];
    });
  }

  private awaitDefinition(tag: string): void {
    const registry = this.root.ownerDocument.defaultView?.customElements;
    if (!registry || registry.get(tag) || this.awaitedTags.has(tag)) return;
    this.awaitedTags.add(tag);
    void registry.whenDefined(tag).then(() => this.scan(false));
  }

  /** The elements that have an attribute, with the path that it spells. */
  private elementsWith(attribute: Mark | "data-rows"): Map<Element, readonly string[]> {
    const { model } = this.form;
    const found = new Map<Element, readonly string[]>();
    for (const element of this.root.querySelectorAll(`[${attribute}]`)) {
      const given = element.getAttribute(attribute)!;
      const keys = model.keysOfName(given);
      const fits = keys && (attribute !== "data-rows" || model.typeOf(joinPath(keys)).isList);
      if (fits) found.set(element, keys);
      else if (this.unknown.get(element) !== given) {
        this.unknown.set(element, given);
        warnOfUnknownMark(attribute, given);
      }
    }
    return found;
  }

  private unbindControls(which: (control: Control, name: string) => boolean): void {
    for (const [control, name] of this.controls) {
      if (!which(control, name)) continue;
      this.controls.delete(control);
      this.form.bindings.unbind(control, this.source);
    }
  }

  private bindMarks(mark: Mark, index: number): void {
    const known = this.marked[index]!;
    const found = new Map(Array.from(this.elementsWith(mark), ([element, keys]) => [element, this.nameOf(keys)]));
    for (const [element, { name, unbind }] of known) {
      if (found.get(element) === name) continue;
      known.delete(element);
      unbind();
    }
    for (const [element, name] of found) {
      if (!known.has(element)) known.set(element, { name, unbind: this.marks.bind(this.form, element, mark, name) });
    }
  }
}

/** Binds all that `root` holds, now and later. Gives the function that unbinds it. */
export function bindForm(form: ConnectedForm, marks: Marks, rows: PageRows, root: Element): () => void {
  const scanner = new FormScanner(form, marks, rows, root);
  const observer = new MutationObserver((records) => records.some(isStructural) && scanner.scan(false, records));
  const find = (isFinal: boolean): void => {
    const records = observer.takeRecords();
    if (records.some(isStructural) || isFinal) scanner.scan(isFinal, records);
  };
  const leaveForm = root.localName === "form" ? form.forms.use(root as HTMLFormElement) : undefined;
  observer.observe(root, { childList: true, subtree: true, attributeFilter: watchedAttributes });
  form.bindings.finders.add(find);
  scanner.scan(false);
  return () => {
    observer.disconnect();
    form.bindings.finders.delete(find);
    scanner.stop();
    leaveForm?.();
  };
}
