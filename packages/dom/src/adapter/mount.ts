import { controlsIn, isControl, type Control } from "../controls/control";
import type { ConnectedForm } from "../form/connectForm";
import { elementOf } from "../form/focus";
import type { Attachment, AttachOptions } from "./types";
import { warnOfHandles, warnOfOperables, warnOfWidgets } from "./warnings";

/** What `register` stands on: a control, or a component whose controls may come later or be replaced. */
export class Mount implements Attachment {
  private controls: Control[] = [];
  private observer: MutationObserver | undefined;

  constructor(
    private readonly form: ConnectedForm,
    private readonly name: string,
    private readonly findTargets: () => readonly unknown[],
    private readonly source: AttachOptions,
  ) {
    this.update();
  }

  update(): void {
    const { form, name } = this;
    const roots = this.findRoots();
    const before = this.controls;
    this.controls = roots.flatMap((root) => controlsIn(root, name));
    for (const control of before) if (!this.controls.includes(control)) form.bindings.unbind(control, this.source);
    form.bindings.bind(name, this.controls, this.source);

    const wrappers = roots.filter((root) => !isControl(root));
    const parent = this.source.findParent?.();
    warnOfHandles(this, name, this.findTargets);
    warnOfWidgets(this, name, wrappers);
    if (!wrappers.length && !parent) return;
    this.observer?.disconnect();
    this.observer ??= new MutationObserver(() => this.update());
    for (const wrapper of wrappers) this.observer.observe(wrapper, { childList: true, subtree: true });
    if (parent) this.observer.observe(parent, { childList: true });
    form.bindings.finders.add(this.find);
  }

  detach(): void {
    this.observer?.disconnect();
    this.form.bindings.finders.delete(this.find);
    for (const control of this.controls.splice(0)) this.form.bindings.unbind(control, this.source);
  }

  private findRoots(): Element[] {
    return this.findTargets().filter((target) => elementOf(target) === target) as Element[];
  }

  private readonly find = (isFinal: boolean): void => {
    if (this.observer!.takeRecords().length) this.update();
    // An empty wrapper may only be waiting to show its control.
    if (isFinal && !this.controls.length) warnOfOperables(this, this.name, () => this.findRoots());
  };
}
