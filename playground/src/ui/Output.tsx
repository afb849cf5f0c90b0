import { useEffect, useRef } from "react";
import { Code } from "./Code";
import { formatValue } from "./format";

/** What a form gave to `onSubmit`. The live region is there from the start, or it would not be read out. */
export function Output({ data }: { data: unknown }) {
  const region = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (data !== undefined) region.current?.scrollIntoView({ block: "nearest" });
  }, [data]);

  return (
    <div ref={region} className="output" role="status">
      {data !== undefined && (
        <>
          <h3>Submitted, checked and typed</h3>
          <Code label="Output" source={formatValue(data)} syntax="data" />
        </>
      )}
    </div>
  );
}
