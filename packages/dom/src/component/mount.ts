import type { ControlSource } from "../binding/binding";
import { controlsIn, isControl, type Control } from "../controls/control";
import type { ConnectedForm } from "../form/connectForm";
import { warnOfUnreadableControl } from "../warnings";

/** What a kit draws in place of a native control. A combobox shows a label, even where it is an input. */
const widgets =
  ":is([role=checkbox], [role=switch], [role=radio], [role=slider], [role=listbox]):not(input, select), " +
  "[role=combobox]:not(select), [aria-pressed][value]";

const operables = "button, input, [contenteditable], [tabindex]";

const holds = (root: Element, selector: string): boolean => root.matches(selector) || !!root.querySelector(selector);

/** What `register` stands on: a control, or a component whose controls may come later or be replaced. */
export class Mount {
  private controls: Control[] = [];
  private observer: MutationObserver | undefined;
  private hasWarned = false;

  /** `findRoots` gives its outermost elements. If those can be replaced too, `findParent` gives what they are in. */
  constructor(
    private readonly form: ConnectedForm,
    private readonly name: string,
    private readonly source: ControlSource,
    private readonly findRoots: () => Element[],
    private readonly findParent?: () => Node | null | undefined,
  ) {
    this.scan();
  }

  scan(): void {
    const { form, name } = this;
    const roots = this.findRoots();
    const before = this.controls;
    this.controls = roots.flatMap((root) => controlsIn(root, name));
    for (const control of before) if (!this.controls.includes(control)) form.bindings.unbind(control, this.source);
    form.bindings.bind(name, this.controls, this.source);

    const wrappers = roots.filter((root) => !isControl(root));
    const parent = this.findParent?.();
    if (wrappers.some((wrapper) => holds(wrapper, widgets))) this.warn();
    if (!wrappers.length && !parent) return;
    this.observer?.disconnect();
    this.observer ??= new MutationObserver(() => this.scan());
    for (const wrapper of wrappers) this.observer.observe(wrapper, { childList: true, subtree: true });
    if (parent) this.observer.observe(parent, { childList: true });
    form.bindings.finders.add(this.find);
  }

  stop(): void {
    this.observer?.disconnect();
    this.form.bindings.finders.delete(this.find);
    for (const control of this.controls.splice(0)) this.form.bindings.unbind(control, this.source);
  }

  private readonly find = (isFinal: boolean): void => {
    if (this.observer!.takeRecords().length) this.scan();
    // An empty wrapper may only be waiting to show its control.
    if (isFinal && !this.controls.length && this.findRoots().some((root) => holds(root, operables))) this.warn();
  };

  private warn(): void {
    if (!this.hasWarned) warnOfUnreadableControl(this.name);
    this.hasWarned = true;
  }
}
