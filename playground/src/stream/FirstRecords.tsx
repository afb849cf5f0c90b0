import { useState } from "react";
import { Code } from "../ui/Code";
import { formatValue } from "../ui/format";
import { Panel } from "../ui/Panel";
import { Segmented } from "../ui/Segmented";
import type { Rejection, Report } from "./protocol";

const views = ["Rejected", "Valid"] as const;

export function FirstRecords({ report }: { report: Report | undefined }) {
  const [view, setView] = useState<(typeof views)[number]>("Rejected");
  const { rejections = [], firstValid = [] } = report ?? {};
  const isEmpty = !(view === "Rejected" ? rejections : firstValid).length;
  return (
    <Panel
      title="First records"
      className="records"
      tools={<Segmented label="Records to show" options={views} value={view} onChange={setView} />}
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
