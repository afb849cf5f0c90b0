import { useEffect, useRef } from "react";
import type { FormStore } from "reliant-type";
import { mountDevtools } from "reliant-type/devtools";
import { Panel } from "../ui/Panel";

/** The devtools, in a panel of the page. */
export function Inspector({ store }: { store: FormStore }) {
  const target = useRef<HTMLDivElement>(null);
  useEffect(() => mountDevtools(store, { target: target.current! }), [store]);
  return (
    <Panel title="Live state" className="inspector">
      <div ref={target} />
    </Panel>
  );
}
