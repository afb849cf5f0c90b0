import { useEffect, useState, useSyncExternalStore } from "react";
import type { FieldState, FormStore } from "reliant-type";
import { formatValue } from "../ui/format";
import { Panel } from "../ui/Panel";

/** The fields that have a control, in the order of the definition. */
function leavesOf(store: FormStore, group = ""): FieldState[] {
  return store.getFieldNames(group).flatMap((name) => {
    const field = store.getField(name);
    const holdsFields = field.format === "group" || (field.format === "list" && !field.options);
    return holdsFields ? leavesOf(store, name) : field;
  });
}

/** The fields whose checks ran for the last change that ran any. */
function useLastChecked(store: FormStore): readonly string[] {
  const [last, setLast] = useState<{ store: FormStore; checked: readonly string[] }>();
  useEffect(() => store.subscribe((_state, { checked }) => checked.length && setLast({ store, checked })), [store]);
  return last?.store === store ? last.checked : [];
}

function shownValue({ name, value }: FieldState): string {
  if (value === undefined) return "";
  return /password/i.test(name) ? "•".repeat(String(value).length) : formatValue(value);
}

function Verdict({ field }: { field: FieldState }) {
  if (!field.active) return <span className="muted">Inactive</span>;
  if (field.validating) return <span className="busy">Checking…</span>;
  if (field.error) return <span className="bad">{field.error}</span>;
  return <span className="muted">{field.required ? "Active, required" : "Active, optional"}</span>;
}

export function Inspector({ store }: { store: FormStore }) {
  const state = useSyncExternalStore(store.subscribe, store.getState);
  const fields = leavesOf(store);
  const lastChecked = useLastChecked(store);
  // The store also names the objects and lists that it checked, which have no row here.
  const checked = fields.map(({ name }) => name).filter((name) => lastChecked.includes(name));

  const flags = (
    <>
      {state.isDirty && <span className="badge">Edited</span>}
      {state.isValidating && <span className="badge busy">Checking</span>}
      {state.isValid ? <span className="badge good">Valid</span> : <span className="badge">Not valid yet</span>}
    </>
  );

  return (
    <Panel title="Live state" tools={flags} className="inspector">
      <table>
        <thead>
          <tr>
            <th scope="col">Field</th>
            <th scope="col">Value</th>
            <th scope="col">State</th>
          </tr>
        </thead>
        <tbody>
          {fields.map((field) => (
            <tr key={field.name} className={checked.includes(field.name) ? "checked" : undefined}>
              <th scope="row">{field.name}</th>
              <td className="value">{shownValue(field)}</td>
              <td>
                <Verdict field={field} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="hint">
        {checked.length ? (
          <>
            The last change checked {checked.length} of {fields.length} fields: <code>{checked.join(", ")}</code>
          </>
        ) : (
          "Type in the form to see which fields each keystroke checks."
        )}
      </p>
    </Panel>
  );
}
