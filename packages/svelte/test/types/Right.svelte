<script lang="ts">
  import { FieldError, Fields, useAutosave, useFieldArray, useReliantForm } from "reliant-type/svelte";
  import Control from "./Control.svelte";
  import { Order } from "./order";
  import TextField from "./TextField.svelte";

  const form = useReliantForm(Order, () => ({ onSubmit: ({ seats }) => seats.toFixed() }));
  const stops = useFieldArray(form, "stops");
  const saving = useAutosave(form, ({ plan }) => plan.trim());
  const note = form.field("note");
</script>

<form {...form.formProps}>
  <textarea {...note.props} value={note.props.defaultValue}></textarea>
  <input bind:value={note.value} />
  <input type="radio" {...form.register("plan", "team")} />
  <select {...form.register("plan")}></select>
  <p {...form.errorProps("plan")}>{form.errors.plan} {saving.status}</p>
  <FieldError {form} name="billing.street" class="error" />
  <Fields {form} only={["seats"]} components={{ number: Control }} />
  <Fields />
  <TextField form={form.scope("billing")} name="street" />
  {#each stops.rows as row (row.key)}
    <input {...form.register(`${row.name}.floor`)} />
  {/each}
</form>
