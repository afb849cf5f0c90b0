import type { Bag } from "@reliant/core";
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
    const props = { name, onVnodeMounted: bind, onVnodeUpdated: bind, onVnodeBeforeUnmount: this.unbindNode };
    if (offered !== undefined) Object.assign(props, { value: `${offered}` });
    // In a browser Vue would write `value` and `checked` back on each render, over what the person has entered.
    if (!this.onServer) return props;
    const { aria, ...entered } = this.markup(name, offered);
    return { ...props, ...aria, ...entered };
  }

  /** Makes a reactive field. `follow` points it at another path, and `stop` at none. */
  newField(path: Path): { field: ReliantField; follow: (path: Path) => void; stop: () => void } {
    const { store } = this;
    let name = this.nameOf(path);
    let state = store.getField(name);
    const entered = shallowRef(state.value);
    const bindings = () => ({ props: this.register(name), errorProps: this.errorProps(name) });
    const target = Object.assign({}, state, bindings(), {
      setValue: (value: unknown) => store.setValue(name, value),
      blur: () => store.blur(name),
    });
    Object.defineProperty(target, "value", { get: () => entered.value, set: target.setValue });
    const field: Bag = shallowReactive(target) as never;

    const show = (latest: FieldState): void => {
      const before = state;
      state = latest;
      entered.value = latest.value;
      // A write through the proxy is slow, even where it changes nothing.
      for (const key of Object.keys(latest) as (keyof FieldState)[])
        if (key !== "value" && latest[key] !== before[key]) field[key] = latest[key];
    };
    let unsubscribe = store.subscribeField(name, show);
    const follow = (next: Path): void => {
      unsubscribe();
      unsubscribe = store.subscribeField((name = this.nameOf(next)), show);
      Object.assign(field, bindings());
      show(store.getField(name));
    };
    return { field: field as never, follow, stop: () => unsubscribe() };
  }

  private readonly unbindNode = ({ el }: VNode): void => {
    this.bound.get(el!)?.unbind();
    this.bound.delete(el!);
  };
}
