import type { ReactNode } from "react";

/** A page's heading and its one paragraph. `aside` stands beside them. */
export function Intro({ title, aside, children }: { title: string; aside?: ReactNode; children: ReactNode }) {
  return (
    <div className="intro">
      <div>
        <h1>{title}</h1>
        <p>{children}</p>
      </div>
      {aside}
    </div>
  );
}
