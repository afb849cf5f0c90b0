import { Interface } from "reliant-type";
import { mount, useTestedForm } from "../../support/mountReact.jsx";
import "./shoelaceElements.js";

const schema = Interface({ text: "string!" });

function Note() {
  const form = useTestedForm(schema);
  const { name, ref } = form.register("text");
  return (
    <form {...form.formProps} method="post">
      <sl-input label="Text" name={name} ref={ref} />
      <output>{form.isDirty ? "Changed" : "Unchanged"}</output>
      <button>Send</button>
    </form>
  );
}

mount({ Note });
