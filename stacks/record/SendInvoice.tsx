import { useActionState } from "react";
import { Interface, type FormReply } from "reliant-type";
import { useDraft, useReliantForm } from "reliant-type/react";
import { Input } from "./Input";

export const Letter = Interface({ to: "email", message: "string!", pin: "string(4,)" });

type Send = (previous: FormReply | null, formData: FormData) => Promise<FormReply | null>;

export function SendInvoice({ id, send }: { id: number; send: Send }) {
  const [reply, action, isPending] = useActionState(send, null);
  const form = useReliantForm(Letter, { reply });
  useDraft(form, { key: `letter-${id}` });
  return (
    <form {...form.formProps} action={action}>
      <Input form={form} name="to" />
      <Input form={form} name="message" />
      <label>
        Signing PIN <input type="password" autoComplete="off" {...form.control("pin", "text")} />
      </label>
      <p {...form.errorProps("pin")}>{form.errors.pin}</p>
      <p {...form.errorProps("")}>{form.formError}</p>
      <button disabled={isPending}>Send</button>
    </form>
  );
}
