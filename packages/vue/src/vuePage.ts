import { ComponentPage, controlsIn } from "@reliant/dom";
import type { FieldState, Path } from "@reliant/live";
import { shallowReactive, shallowRef, type VNode } from "vue";
import type { ControlProps, ReliantField } from "./types";

/** A page whose controls come and go with their virtual nodes. */
export class VuePage extends ComponentPage {
  onServer = false;
  private readonly bound = new WeakMap<object, { name: string; unbind: () => void }>();

  register(path: Path, offered?: unknown): ControlProps {
    const name = this.nameOf(path);
    const bind = ({ el }: VNode): void => {
      const before = this.bound.get(el!);
      if (before?.name === name || !el!.localName) return;
      before?.unbind();
      this.bound.set(el!, { name, unbind: this.bind(name, controlsIn(el as Element)) });
    };
    // In a browser Vue would write `value` and `checked` back on each render, over what the person has entered.
    const { aria, ...entered } = this.onServer ? this.markup(name, offered) : { aria: {} };
    return {
      name,
      ...aria,
      ...entered,
      ...(offered !== undefined && { value: `${offered}` }),
      onVnodeMounted: bind,
      onVnodeUpdated: bind,
      onVnodeBeforeUnmount: this.unbindNode,
    };
  }

  /** Makes a reactive field. `follow` points it at a path, until that is called again or `stop` is. */
  newField(): { field: ReliantField; follow: (path: Path) => void; stop: () => void } {
    const { store } = this;
    const entered = shallowRef<unknown>();
    let name: string;
    let unsubscribe: (() => void) | undefined;
    const field = shallowReactive({
      get value() {
        return entered.value;
      },
      set value(value) {
        store.setValue(name, value);
      },
      setValue: (value: unknown) => store.setValue(name, value),
      blur: () => store.blur(name),
    }) as ReliantField;
    const show = ({ value, ...rest }: FieldState): void => {
      entered.value = value;
      Object.assign(field, rest);
    };
    const stop = (): void => unsubscribe?.();
    const follow = (path: Path): void => {
      name = this.nameOf(path);
      stop();
      unsubscribe = store.subscribeField(name, show);
      Object.assign(field, { props: this.register(name), errorProps: this.errorProps(name) });
      show(store.getField(name));
    };
    return { field, follow, stop };
  }

  private readonly unbindNode = ({ el }: VNode): void => {
    this.bound.get(el!)?.unbind();
    this.bound.delete(el!);
  };
}
