import { useState } from "react";
import { Code } from "../ui/Code";
import { formatValue } from "../ui/format";
import { Panel } from "../ui/Panel";
import { Segmented } from "../ui/Segmented";
import type { Rejection, Report } from "./protocol";

const views = ["Rejected", "Valid"] as const;

/** A browser may read the blob only after it has asked where to save it. */
const URL_LIFETIME_MS = 60_000;

function download(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MS);
}

export function FirstRecords({ report }: { report: Report | undefined }) {
  const [view, setView] = useState<(typeof views)[number]>("Rejected");
  const { rejections = [], firstValid = [], rejectedRows } = report ?? {};
  const isEmpty = !(view === "Rejected" ? rejections : firstValid).length;
  return (
    <Panel
      title="First records"
      className="records"
      tools={
        <>
          {rejectedRows && (
            <button className="small" onClick={() => download(rejectedRows, "rejected.csv")}>
              Download rejected rows
            </button>
          )}
          <Segmented label="Records to show" options={views} value={view} onChange={setView} />
        </>
      }
    >
      {isEmpty ? (
        <p className="empty">None so far.</p>
      ) : view === "Rejected" ? (
        <Rejections rejections={rejections} />
      ) : (
        <Code label="Valid records" source={formatValue(firstValid)} syntax="data" />
      )}
    </Panel>
  );
}

function Rejections({ rejections }: { rejections: readonly Rejection[] }) {
  return (
    <div className="scroller" role="group" aria-label="Rejected records" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {["Where", "Field", "Problem", "Value"].map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rejections.map(({ place, field, message, value }, index) => (
            <tr key={index}>
              <td className="muted">{place}</td>
              <td className="value">{field}</td>
              <td>{message}</td>
              <td className="value">{value}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
