import type { Source } from "@reliant/dom";
import { shallowRef, watch, type Ref } from "vue";

/** Follows a source, and another one whenever something reactive that `getSource` reads has changed. */
export function useSource<Value>(getSource: () => Source<Value>): Readonly<Ref<Value>> {
  const current = shallowRef() as Ref<Value>;
  watch(
    getSource,
    ({ read, subscribe }, _before, onCleanup) => {
      const update = (): void => {
        current.value = read();
      };
      update();
      onCleanup(subscribe(update));
    },
    { immediate: true },
  );
  return current;
}
