import type { Source } from "@reliant/dom";
import { computed, shallowRef, watch, type Ref } from "vue";

/** Follows a source, and another one whenever something reactive that `getSource` reads has changed. */
export function useSource<Value>(getSource: () => Source<Value>): Readonly<Ref<Value>> {
  // A wrong path throws here, to the caller, and not inside a watcher.
  const source = computed(getSource);
  const current = shallowRef(source.value.read()) as Ref<Value>;
  watch(
    source,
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
