<script lang="ts">
  import { FieldError, Fields, useReliantForm } from "reliant-type/svelte";
  import { Order } from "./order";
  import TextField from "./TextField.svelte";

  const form = useReliantForm(Order);
</script>

<!-- Wrong: no such field -->
<input {...form.register("palm")} />
<!-- Wrong: no such choice -->
<input type="radio" {...form.register("plan", "gold")} />
<!-- Wrong: no such error -->
{form.errors.palm}
<!-- Wrong: a number is no text -->
{form.control("seats", "number").value?.trim()}
<!-- Wrong: no such field -->
<FieldError {form} name="billing.stret" />
<!-- Wrong: no such field -->
<Fields {form} only={["palm"]} />
<!-- Wrong: it holds no text -->
<TextField {form} name="seats" />
