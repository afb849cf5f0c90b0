import { Button, Dialog, MenuItem, Select, TextField } from "@mui/material";
import { useState } from "react";
import { Interface } from "reliant-type";
import { mount, useTestedForm } from "../../support/mountReact.jsx";

const Note = Interface({ text: "string!" });

function NoteForm({ children }) {
  const form = useTestedForm(Note);
  return (
    <form {...form.formProps} method="post">
      {children(form.register("text"))}
      <p {...form.errorProps("text")}>{form.errors.text}</p>
      <output>{form.isDirty ? "Changed" : "Unchanged"}</output>
      <Button type="submit">Send</Button>
    </form>
  );
}

const Plain = () => <NoteForm>{(props) => <TextField label="Text" {...props} />}</NoteForm>;

const Multiline = () => <NoteForm>{(props) => <TextField label="Text" multiline {...props} />}</NoteForm>;

function OwnState({ capitals }) {
  const [text, setText] = useState("");
  const onChange = ({ target }) => setText(capitals ? target.value.toUpperCase() : target.value);
  return (
    <NoteForm>
      {({ name, ref }) => <TextField label="Text" name={name} ref={ref} value={text} onChange={onChange} />}
    </NoteForm>
  );
}

// The inner <input> gives way to a <textarea>, and the element with the ref stays.
function Growing() {
  const [multiline, setMultiline] = useState(false);
  return (
    <NoteForm>
      {(props) => (
        <>
          <TextField label="Text" multiline={multiline} {...props} />
          <Button onClick={() => setMultiline(true)}>More room</Button>
        </>
      )}
    </NoteForm>
  );
}

function InDialog() {
  const [isOpen, setOpen] = useState(true);
  return (
    <NoteForm>
      {(props) => (
        <Dialog open={isOpen}>
          <TextField label="Text" {...props} />
          <Button onClick={() => setOpen(false)}>Close</Button>
        </Dialog>
      )}
    </NoteForm>
  );
}

const RegisteredSelect = () => (
  <NoteForm>
    {(props) => (
      <Select {...props} defaultValue="a">
        <MenuItem value="a">First</MenuItem>
        <MenuItem value="b">Second</MenuItem>
      </Select>
    )}
  </NoteForm>
);

mount({ Plain, Multiline, OwnState, Growing, InDialog, RegisteredSelect });
