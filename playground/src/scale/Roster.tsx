import { memo, useLayoutEffect } from "react";
import { Interface } from "reliant-type";
import { useField, useReliantForm, type ReliantForm } from "reliant-type/react";
import { watchKeystrokes, type Keystroke, type RenderCount } from "./keystrokes";

const Team = Interface({
  people: [{ name: "string(2,40)", email: "email", age: "int(16,99)", phone: "phone?", website: "url?" }],
});

const columns = ["name", "email", "age", "phone", "website"] as const;
const names = ["Ada", "Alan", "Grace", "Edsger", "Barbara", "Donald", "Frances", "Niklaus"];

type Store = ReliantForm<typeof Team.infer>["store"];

function personAt(index: number) {
  const name = names[index % names.length]!;
  return { name, email: `${name.toLowerCase()}${index + 1}@example.com`, age: 20 + ((index * 7) % 45) };
}

const renders: RenderCount = { count: 0 };

/** A form of `size` fields, each a component of its own. It reports every keystroke. */
export const Roster = memo(function Roster(props: { size: number; onKeystroke: (keystroke: Keystroke) => void }) {
  const { size, onKeystroke } = props;
  const people = Array.from({ length: size / columns.length }, (_, index) => personAt(index));
  const { store, formProps } = useReliantForm(Team, { initialValues: { people }, mode: "onChange" });

  useLayoutEffect(() => void renders.count++);
  useLayoutEffect(() => watchKeystrokes(store.subscribe, renders, onKeystroke), [store, onKeystroke]);

  return (
    <form className="roster" {...formProps}>
      {people.map((_, index) => (
        <div key={index} className="person" role="group" aria-label={`Person ${index + 1}`}>
          <span aria-hidden>{index + 1}</span>
          {columns.map((column) => (
            <Cell key={column} store={store} name={`people.${index}.${column}`} />
          ))}
        </div>
      ))}
    </form>
  );
});

function Cell({ store, name }: { store: Store; name: `people.${number}.${(typeof columns)[number]}` }) {
  const field = useField(store, name);
  useLayoutEffect(() => void renders.count++);
  return (
    <div className="field">
      <input aria-label={field.label} placeholder={field.label} autoComplete="off" {...field.props} />
      <p {...field.errorProps}>{field.error}</p>
    </div>
  );
}
