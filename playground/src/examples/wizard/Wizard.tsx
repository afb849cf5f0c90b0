import { useRef, useState, type SubmitEvent } from "react";
import { useDraft, useReliantForm } from "reliant-type/react";
import { useInspector } from "../../forms/inspection";
import { Input } from "../Input";
import { Booking } from "./schema";

const steps = [
  { title: "Stay", names: ["arrival", "departure", "guests"] },
  { title: "Contact", names: ["name", "email", "phone"] },
  { title: "Payment", names: ["payment", "company"] },
] as const;

export function Wizard({ save }: { save: (booking: Booking) => void }) {
  const form = useReliantForm(Booking, { initialValues: { guests: 2 }, onSubmit: save });
  const draft = useDraft(form, { key: "booking" });
  const [step, setStep] = useState(0);
  const { title, names } = steps[step]!;
  const isLast = step === steps.length - 1;
  const heading = useRef<HTMLHeadingElement>(null);
  useInspector(form.store); // Only for this page's "Live state".

  function go(to: number) {
    setStep(to);
    heading.current?.focus();
  }

  function startAgain() {
    draft.discard();
    go(0);
  }

  // A step that leaves the page keeps its values, and submit checks them all.
  async function book() {
    await form.submit();
    const firstWithError = steps.findIndex(({ names }) =>
      names.some((name) => form.store.getField(name).error),
    );
    if (firstWithError >= 0 && firstWithError !== step) go(firstWithError);
  }

  async function next(event: SubmitEvent) {
    event.preventDefault();
    if (isLast) await book();
    else if (await form.validate(names)) go(step + 1);
  }

  return (
    <form noValidate onSubmit={next}>
      <h3 ref={heading} tabIndex={-1}>
        {title}{" "}
        <small>
          Step {step + 1} of {steps.length}
        </small>
      </h3>
      <progress aria-label="Steps" value={step + 1} max={steps.length} />
      {draft.restored && (
        <p role="status" className="actions">
          What you had entered is back.
          <button type="button" onClick={startAgain}>
            Start again
          </button>
        </p>
      )}
      {names.map((name) => (
        <Input key={name} form={form} name={name} />
      ))}
      <div className="actions">
        <button type="button" disabled={step === 0} onClick={() => go(step - 1)}>
          Back
        </button>
        <button>{isLast ? "Book" : "Next"}</button>
      </div>
    </form>
  );
}
