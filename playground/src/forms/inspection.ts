import { createContext, useContext, useEffect } from "react";
import type { FormStore } from "reliant-type";

/** Takes the store of the form that is on the page. Gives the function to call when that form goes. */
export const InspectionContext = createContext<(store: FormStore) => () => void>(() => () => {});

/** Shows a form in the inspector for as long as the component is mounted. */
export function useInspector<Output, Input>(store: FormStore<Output, Input> | undefined): void {
  const inspect = useContext(InspectionContext);
  useEffect(() => store && inspect(store as FormStore), [inspect, store]);
}
