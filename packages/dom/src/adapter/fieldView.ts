import type { FieldState } from "@reliant/live";
import type { FieldApi } from "./types";

/**
 * An object with `members` and the parts of a field's state, each of which `readPart` gives when it is asked for.
 * A copy would not do: a part such as `parsed` is only worked out when it is read.
 */
export function fieldView<Members extends object>(
  sample: FieldState,
  readPart: (part: keyof FieldState) => unknown,
  members: Members,
): FieldState & Members {
  const isPart = (key: string | symbol): key is keyof FieldState => !(key in members) && key in sample;
  return new Proxy(members, {
    get: (_members, key) => (isPart(key) ? readPart(key) : members[key as keyof Members]),
    has: (_members, key) => key in members || key in sample,
    ownKeys: () => [...Object.keys(sample).filter(isPart), ...Reflect.ownKeys(members)],
    getOwnPropertyDescriptor: (_members, key) =>
      isPart(key)
        ? { get: () => readPart(key), enumerable: true, configurable: true }
        : Object.getOwnPropertyDescriptor(members, key),
  }) as FieldState & Members;
}

/** A view of whichever field `getField` gives at the moment, with a writable `value` for two-way bindings. */
export function writableField<How>(
  getField: () => FieldApi,
  readPart: (part: keyof FieldState) => unknown,
  registeredProps: (field: FieldApi) => object,
  controlledProps: (field: FieldApi, state: FieldState, how?: How) => object,
): FieldState {
  const members = {
    get value() {
      return readPart("value");
    },
    set value(value) {
      members.setValue(value);
    },
    get props() {
      return registeredProps(getField());
    },
    get errorProps() {
      return getField().members.errorProps;
    },
    setValue: (value: unknown) => getField().members.setValue(value),
    blur: () => getField().members.blur(),
    control: (how?: How): object => controlledProps(getField(), view, how),
  };
  const view: FieldState = fieldView(getField().read(), readPart, members);
  return view;
}
