import { Fields, useReliantForm } from "reliant-type/vue";
import { h, onMounted } from "vue";
import { countingRenders, post, probe } from "./browser.js";

export const vueForm = ({ schema, options, props, reply, countsRenders }) => ({
  setup() {
    const form = useReliantForm(schema, { ...options, reply, onSubmit: post });
    const given = countsRenders ? countingRenders(form) : form;
    onMounted(() => (probe.store = form.store));
    return () => {
      if (countsRenders) probe.renders.push("the page");
      return h("form", form.formProps, [h(Fields, { ...props, form: given }), h("button", "Submit")]);
    };
  },
});
