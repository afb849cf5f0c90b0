import { nameInside, type FormModel } from "@reliant/live";
import { splitPath } from "@reliant/core/values";
import type { Bindings } from "../binding/bindings";
import { elementOf, focusedBeside, focusFirst } from "./focus";
import { hasFocus } from "../elements";
import type { FormElements } from "./formElements";
import { inSchemaOrder } from "./schemaOrder";

/** Gives the elements, or a kit's handles, of a controlled component. */
export type Anchor = () => readonly unknown[];

/** Knows where each field is on the page, and takes the focus there. */
export class FieldTargets {
  private readonly anchors = new Map<string, Set<Anchor>>();

  constructor(
    private readonly model: FormModel,
    private readonly bindings: Bindings,
    private readonly forms: FormElements,
    private readonly errorId: (name: string) => string | undefined,
  ) {}

  /** Notes where a controlled component is, and gives the function that forgets it. */
  anchor(name: string, anchor: Anchor): () => void {
    const anchors = this.anchors.get(name) ?? new Set();
    this.anchors.set(name, anchors.add(anchor));
    this.model.noteControl(name);
    return () => {
      if (anchors.delete(anchor) && !anchors.size) this.anchors.delete(name);
    };
  }

  isAnchored(name: string): boolean {
    return this.anchors.has(name);
  }

  readonly names = (): string[] => [...this.bindings.fields.keys(), ...this.anchors.keys()];

  readonly elementsOf = (name: string): Element[] => this.targetsOf(name).flatMap((target) => elementOf(target) ?? []);

  readonly isTypingIn = (name: string, value: unknown): boolean => {
    const targets = this.targetsOf(name) as { isFocused?: () => boolean }[];
    const elements = this.elementsOf(name);
    const focused = focusedBeside(elements[0]) as HTMLInputElement | undefined;
    // React Native's inputs have no elements.
    if (!focused) return targets.some((target) => target.isFocused?.());
    if (/^(checkbox|radio|select-)/.test(focused.type)) return false;
    // A control that is wired by hand is known only by its text.
    if (!elements.length) return focused.value === `${value}`;
    return elements.some((element) => element.contains(focused) || hasFocus(element));
  };

  /** Focuses a field, or the first one in a group. */
  focus(name: string): boolean {
    return focusFirst(this.targetsOf(name)) || focusFirst(this.targetsInside(name));
  }

  /** Focuses the first invalid field, and says whether it could. `form` is a `<form>` that may not be known yet. */
  focusError(form?: Element): boolean {
    const names = inSchemaOrder(this.model.store, this.model.shownErrors.keys());
    if (!names.length) return false;
    const targets = names.flatMap((name) => this.targetsOf(name));
    if (focusFirst([...targets, ...this.unknownInvalid(form)])) return true;
    return focusFirst(names.filter(Boolean).flatMap((name) => this.targetsNear(name)));
  }

  /** Brings an error into view whose field has no control, such as a list without rows. */
  scrollToError(form?: Element): void {
    const root = this.rootOf(form);
    const elements = [...this.model.shownErrors.keys()].map((name) => this.errorElement(name, root));
    // Not every DOM that tests run in can scroll.
    elements.find(Boolean)?.scrollIntoView?.({ block: "nearest" });
  }

  rootOf(form: Element | undefined): Document | undefined {
    const [anywhere = this.bindings.anyControl] = this.forms.with(form);
    return anywhere?.getRootNode() as Document | undefined;
  }

  errorElement(name: string, root: Document | undefined): Element | null | undefined {
    return root?.getElementById?.(this.errorId(name) ?? "");
  }

  targetsOf(name: string): unknown[] {
    const anchored = [...(this.anchors.get(name) ?? [])].flatMap((anchor) => anchor());
    return [...this.bindings.controlsOf(name), ...anchored];
  }

  /** The error of a group or a list may have no control of its own, and that of a row may be in its list's. */
  targetsNear(name: string): unknown[] {
    return [...this.targetsInside(name), ...this.targetsAround(name)];
  }

  private targetsWhere(test: (name: string) => boolean): unknown[] {
    return this.names()
      .filter(test)
      .flatMap((name) => this.targetsOf(name));
  }

  private targetsInside(group: string): unknown[] {
    const keys = splitPath(group);
    return this.targetsWhere((name) => name.startsWith(group) && !!nameInside(keys, name));
  }

  private targetsAround(field: string): unknown[] {
    return this.targetsWhere((name) => field.startsWith(name) && !!nameInside(splitPath(name), field));
  }

  /** A component that is wired by hand is not known here, but says that it is invalid. */
  unknownInvalid(form: Element | undefined): Element[] {
    const invalid = this.forms.with(form).flatMap((one) => [...one.querySelectorAll("[aria-invalid=true]")]);
    return invalid.filter((element) => !this.bindings.nameOf(element));
  }
}
