import { Interface } from "reliant-type";
import { Fields, useReliantForm, type FieldComponentProps } from "reliant-type/vue";
import { h } from "vue";

const form = useReliantForm(Interface({ email: "email", plan: "free|team", lines: [{ product: "tea|coffee" }] }));
const Text = ({ field, inputProps }: FieldComponentProps) => h("input", { ...inputProps, ...field.props });

// A template's props are checked as the argument of this constructor.
new Fields({});
new Fields({ form, only: ["email", "lines.0.product"], words: { add: "+" } });
new Fields({ form, components: { choice: Text, "lines.*.product": Text }, optionLabels: { plan: { free: "Free" } } });

// @ts-expect-error -- no such field
new Fields({ form, name: "emial" });
// @ts-expect-error -- neither a kind nor a path
new Fields({ form, components: { select: Text } });
// @ts-expect-error -- no such field
new Fields({ form, optionLabels: { tariff: { free: "Free" } } });
