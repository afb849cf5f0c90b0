import { NoteForm } from "../examples/note/NoteForm";
import { OrderForm } from "../examples/order/OrderForm";
import { Wizard } from "../examples/wizard/Wizard";
import { Intro } from "../ui/Intro";
import { Segmented } from "../ui/Segmented";
import { SignUpExample } from "./SignUpExample";
import { sourcesOf } from "./sources";
import { useExample } from "./useExample";
import { Workbench } from "./Workbench";
import "./forms.css";

const examples = {
  "Sign-up": <SignUpExample />,
  Order: (
    <Workbench
      title="Order"
      draftKey="order"
      hint="Enter a quantity of 0, then move the row: its text and its error go with it. Remove a row, and undo that. The schema computes the totals."
      files={sourcesOf("order/schema.ts", "order/OrderForm.tsx", "order/doubleClick.ts", "Input.tsx")}
    >
      {(save) => <OrderForm save={save} />}
    </Workbench>
  ),
  Wizard: (
    <Workbench
      title="Wizard"
      hint="Book for five guests, and the phone number on the next step becomes required. Reload the page, and nothing is lost."
      files={sourcesOf("wizard/schema.ts", "wizard/Wizard.tsx", "Input.tsx")}
    >
      {(save) => <Wizard save={save} />}
    </Workbench>
  ),
  Autosave: (
    <Workbench
      title="Autosave"
      hint="Pause, and the note is saved. Reload, and it is still there. Let a colleague rename it, and then change the priority to see a merge, or the title to see a conflict."
      files={sourcesOf("note/schema.ts", "note/NoteForm.tsx", "note/server.ts", "Input.tsx")}
    >
      {(save) => <NoteForm save={save} />}
    </Workbench>
  ),
};

type ExampleName = keyof typeof examples;
const names = Object.keys(examples) as ExampleName[];

export default function FormsPage() {
  const [shown, setShown] = useExample(names);
  return (
    <>
      <Intro
        title="Write the schema. The form follows."
        aside={<Segmented label="Example" look="large" options={names} value={shown} onChange={setShown} />}
      >
        One schema gives the types, the errors, and which fields show. A keystroke checks only what it can change.
      </Intro>
      {/* All stay mounted, so that a look at another example loses nothing that was typed. */}
      {names.map((name) => (
        <div key={name} hidden={name !== shown}>
          {examples[name]}
        </div>
      ))}
    </>
  );
}
