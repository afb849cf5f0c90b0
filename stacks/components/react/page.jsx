import { mount, useTestedForm } from "../../support/mountReact.jsx";
import { Order } from "../order.ts";
import { OrderFields } from "./OrderFields.tsx";

function OrderForm({ initialValues }) {
  const form = useTestedForm(Order, { initialValues });
  return (
    <form {...form.formProps} method="post">
      <OrderFields form={form} />
      <button>Send</button>
    </form>
  );
}

mount({ OrderForm });
