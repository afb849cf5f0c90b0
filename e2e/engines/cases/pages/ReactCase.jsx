import { forwardRef, startTransition, Suspense, useEffect, useState } from "react";
import { Interface } from "reliant-type";
import { useField, useReliantForm } from "reliant-type/react";
import { caseOf, probe } from "./cases.js";

const Message = ({ form, name }) => <p {...form.errorProps(name)}>{form.errors[name]}</p>;

const Text = ({ form, name = "word", ...more }) => (
  <>
    <input {...form.register(name)} {...more} />
    <Message form={form} name={name} />
  </>
);

/** Gives the state of a button that the test presses, and the button. */
function useChange() {
  const [isChanged, setChanged] = useState(false);
  const button = (
    <button type="button" onClick={() => setChanged(!isChanged)}>
      Change
    </button>
  );
  return [isChanged, button];
}

/** Passes its ref to an element around the control, and changes what is inside without its parent's knowing. */
const Wrapper = forwardRef(function Wrapper({ name, isLate }, ref) {
  const [isChanged, button] = useChange();
  return (
    <div ref={ref}>
      {(isChanged || !isLate) && <input key={isChanged} name={name} type={isChanged ? "text" : "password"} />}
      {button}
    </div>
  );
});

function OwnState({ form }) {
  const [text, setText] = useState("");
  const { defaultValue, ...props } = form.register("word");
  return <input {...props} value={text} onChange={(event) => setText(event.target.value)} data-dirty={form.isDirty} />;
}

function InlineRef({ form }) {
  const [, setText] = useState("");
  const props = form.register("word");
  return <input {...props} ref={(element) => props.ref(element)} onInput={(event) => setText(event.target.value)} />;
}

function Controlled({ form }) {
  const { value, setValue } = useField(form, "word");
  return <input name="word" value={value ?? ""} onChange={(event) => setValue(event.target.value)} />;
}

function Choices({ form }) {
  const [isChanged, button] = useChange();
  return (
    <>
      <select {...form.register("city")}>
        {(isChanged ? ["Rome", "Milan"] : ["Bergen", "Oslo"]).map((city) => (
          <option key={city}>{city}</option>
        ))}
      </select>
      {button}
    </>
  );
}

const Intent = ({ form }) => (
  <>
    <Text form={form} name="summary" />
    <button name="intent" value="draft">
      Draft
    </button>
    <button name="intent" value="publish">
      Publish
    </button>
  </>
);

const Cancellable = ({ form }) => (
  <>
    <Text form={form} />
    <button formNoValidate value="cancel">
      Cancel
    </button>
  </>
);

const nameAndRef = ({ name, ref }) => ({ name, ref });

/** The cases that are more than one plain text field. */
const bodies = {
  ownState: OwnState,
  inlineRef: InlineRef,
  controlled: Controlled,
  choices: Choices,
  intent: Intent,
  postedIntent: Intent,
  dialog: Cancellable,
  dialogOnly: Cancellable,
  capitals: ({ form }) => <Text form={form} onChange={({ target }) => (target.value = target.value.toUpperCase())} />,
  swappedInside: ({ form }) => <Wrapper {...form.register("word")} />,
  lateInside: ({ form }) => <Wrapper {...form.register("word")} isLate />,
  droppedRef: ({ form }) => <input name={form.register("word").name} />,
  notAControl: ({ form }) => <button type="button" role="checkbox" {...nameAndRef(form.register("agree"))} />,
  toggle: ({ form }) => <selected-switch {...nameAndRef(form.register("agree"))} />,
  lateElements: ({ form }) =>
    ["first", "second"].map((name) => <late-input key={name} {...nameAndRef(form.register(name))} />),
  time: ({ form }) => <Text form={form} name="time" type="time" />,
  month: ({ form }) => <Text form={form} name="month" type="month" />,
  day: ({ form }) => <Text form={form} name="day" type="date" />,
  upload: ({ form }) => <Text form={form} name="photo" type="file" />,
  noRows: ({ form }) => (
    <>
      <Message form={form} name="tags" />
      <Text form={form} style={{ marginTop: "200vh" }} />
    </>
  ),
  login: ({ form }) => (
    <>
      <Text form={form} />
      <Text form={form} name="password" type="password" />
    </>
  ),
  required: ({ form }) => (
    <>
      <Text form={form} />
      <input type="radio" {...form.register("size", "s")} />
      <input type="hidden" {...form.register("token")} />
    </>
  ),
  restored: ({ form }) => (
    <>
      <Text form={form} />
      <input type="checkbox" {...form.register("agree")} />
      <select {...form.register("role")}>
        <option>admin</option>
        <option>guest</option>
      </select>
    </>
  ),
  offPage: ({ form }) => (
    <>
      <Text form={form} />
      <input type="checkbox" disabled {...form.register("agree")} />
      <input type="hidden" {...form.register("tags")} />
      <input {...form.register("vatId")} />
    </>
  ),
};

function Form({ form, children, ...attributes }) {
  const { store } = form;
  useEffect(() => void (probe.store = store), [store]);
  return (
    <form {...form.formProps} {...attributes}>
      {children}
      <button>Submit</button>
      <button type="reset">Reset</button>
    </form>
  );
}

function OneCase({ name, schema, options, attributes }) {
  const form = useReliantForm(schema, options);
  const Body = bodies[name] ?? Text;
  const stopping = name === "stoppedReset" && { onReset: (event) => event.stopPropagation() };
  return (
    <Form form={form} {...attributes} {...stopping}>
      <Body form={form} />
    </Form>
  );
}

/** A form of only controlled fields, whose action is refused by the server. */
function Refused({ schema, options }) {
  const [reply, setReply] = useState();
  const form = useReliantForm(schema, { ...options, reply });
  const action = async (formData) => setReply({ values: Object.fromEntries(formData), errors: { word: "Refused" } });
  return (
    <Form form={form} action={action}>
      <Controlled form={form} />
      <Message form={form} name="word" />
    </Form>
  );
}

/** A form whose action is a function of the page. */
function Replayed({ schema, options }) {
  const [sent, setSent] = useState("");
  const form = useReliantForm(schema, options);
  return (
    <Form form={form} action={async (formData) => setSent(formData.get("word"))}>
      <Text form={form} />
      <p id="sent">{sent}</p>
    </Form>
  );
}

const Lax = Interface({ word: "string?" });

function Loading() {
  probe.isSuspended = !!probe.loading;
  if (probe.loading) throw probe.loading;
  return <output>Lax</output>;
}

/** A transition passes a laxer schema, and suspends for as long as there is a `probe.loading`. */
function Transition({ schema, options }) {
  const [isLax, setLax] = useState(false);
  const form = useReliantForm(isLax ? Lax : schema, options);
  return (
    <Form form={form}>
      <Text form={form} />
      <button type="button" onClick={() => startTransition(() => setLax(true))}>
        Change
      </button>
      <Suspense>{isLax ? <Loading /> : <output>Strict</output>}</Suspense>
    </Form>
  );
}

export function ReactCase({ name }) {
  const Case = { refused: Refused, replayed: Replayed, transition: Transition }[name] ?? OneCase;
  return <Case name={name} {...caseOf(name)} />;
}
