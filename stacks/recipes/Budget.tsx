import { NumericFormat } from "react-number-format";
import { Interface, type InferType } from "reliant-type";
import { FieldError, useReliantForm } from "reliant-type/react";

const Limit = Interface({ amount: "number(1,)" });

export function Budget({ save }: { save: (limit: InferType<typeof Limit>) => void }) {
  const form = useReliantForm(Limit, { initialValues: { amount: 1200 }, onSubmit: save });
  const { ref, value, onChange, ...props } = form.control("amount", "number");
  return (
    <form {...form.formProps}>
      <NumericFormat
        {...props}
        aria-label="Amount"
        getInputRef={ref}
        value={value ?? ""}
        onValueChange={({ floatValue }, { event }) => event && onChange(floatValue ?? null)}
        prefix="€ "
        thousandSeparator="."
        decimalSeparator=","
        decimalScale={2}
      />
      <FieldError form={form} name="amount" />
      <button type="reset">Reset</button>
      <button>Save</button>
    </form>
  );
}
