import { h } from "vue";
import { mount, useTestedForm } from "../../support/mountVue.js";
import { vuetify } from "../../support/vuetify.js";
import { Order } from "../order.ts";
import OrderFields from "./OrderFields.vue";

const OrderForm = {
  props: ["initialValues"],
  setup({ initialValues }) {
    const { formProps } = useTestedForm(Order, { initialValues });
    return () => h("form", { ...formProps, method: "post" }, [h(OrderFields), h("button", "Send")]);
  },
};

mount({ OrderForm }, vuetify);
