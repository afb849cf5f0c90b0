import {
  anchorComponent,
  ariaProps,
  Controlled,
  Mount,
  serverMarkup,
  type ComponentForm,
  type ControlAs,
} from "@reliant/dom";
import type { FieldState } from "@reliant/live";
import type { VNode } from "vue";
import type { ControlledProps, ControlProps } from "./types";
import { Attachments, rootsOf, type Attachment } from "./vnodes";

/** A component with a model of its own would render that over what was written, unless it hears of it as of typing. */
function tellComponent(control: HTMLElement): void {
  const isText = control.matches("textarea, input:not([type=checkbox], [type=radio], [type=file], [role=combobox])");
  if (isText) control.dispatchEvent(new Event("input"));
}

function mount({ connected }: ComponentForm, name: string, vnode: VNode): Attachment {
  const { component, el } = vnode;
  if (!component) return new Mount(connected, name, {}, () => [el as Element]);
  const source = "modelValue" in component.props ? { afterWrite: tellComponent } : {};
  const findParent = (): Node | null | undefined => (component.subTree.el as Node | null)?.parentNode;
  return new Mount(connected, name, source, () => rootsOf(component.subTree), findParent);
}

const anchor = ({ connected }: ComponentForm, name: string, { component }: VNode): Attachment =>
  anchorComponent(connected, name, () => rootsOf(component!.subTree));

/** Makes the props that tie a node to a field of one form. */
export class FieldProps {
  private readonly attachments = new Attachments();
  private readonly controls = new Map<string, { controlled: Controlled; members: object }>();

  constructor(
    private readonly form: ComponentForm,
    readonly onServer: boolean,
  ) {}

  register(name: string, offered?: unknown): ControlProps {
    const { form } = this;
    const props = { name, ...this.attachments.hooksFor(`${name}\0${offered}`, (vnode) => mount(form, name, vnode)) };
    if (offered !== undefined) Object.assign(props, { value: `${offered}` });
    // In a browser Vue would write `value` and `checked` back on each render, over what the person has entered.
    if (!this.onServer) return props;
    const { aria, ...entered } = serverMarkup(form.connected.model, name, offered);
    return { ...props, ...aria, ...entered };
  }

  /** Reads `field`, so a render that calls this follows that field. */
  control(field: FieldState, as: ControlAs | undefined): ControlledProps {
    const { name } = field;
    const key = `${name}\0${as}`;
    if (!this.controls.has(key)) this.controls.set(key, this.newControl(name, as));
    const { controlled, members } = this.controls.get(key)!;
    const aria = ariaProps(field, this.form.errorId(name));
    return { ...members, modelValue: controlled.toShow(field.value), ...aria } as ControlledProps;
  }

  private newControl(name: string, as: ControlAs | undefined): { controlled: Controlled; members: object } {
    const { form } = this;
    const controlled = new Controlled(() => form.connected.model, name, as);
    // A native control has no model, and is bound as `register` binds it.
    const attach = (vnode: VNode): Attachment => (vnode.component ? anchor : mount)(form, name, vnode);
    const members = {
      name,
      "onUpdate:modelValue": (given: unknown) => form.store.setValue(name, controlled.toStore(given)),
      onBlur: () => form.store.blur(name),
      ...this.attachments.hooksFor(name, attach),
    };
    return { controlled, members };
  }
}
