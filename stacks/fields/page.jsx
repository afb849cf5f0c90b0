import { LocalizationProvider } from "@mui/x-date-pickers";
import { AdapterDateFns } from "@mui/x-date-pickers/AdapterDateFns";
import { Fields, ReliantFormProvider } from "reliant-type/react";
import { mount, useTestedForm } from "../support/mountReact.jsx";
import { MuiFields } from "./MuiFields.tsx";
import { Order } from "./order.ts";

function OrderForm({ children }) {
  const form = useTestedForm(Order, { initialValues: { lines: [{}] } });
  return (
    <ReliantFormProvider form={form}>
      <form {...form.formProps} method="post">
        {children}
        <button>Send</button>
      </form>
    </ReliantFormProvider>
  );
}

const Native = () => (
  <OrderForm>
    <Fields />
  </OrderForm>
);

const MUI = () => (
  <LocalizationProvider dateAdapter={AdapterDateFns}>
    <OrderForm>
      <MuiFields />
    </OrderForm>
  </LocalizationProvider>
);

mount({ Native, MUI });
