<script>
  import { useField } from "reliant-type/svelte";
  import SvelteText from "../../../forms/pages/SvelteText.svelte";

  const { form } = $props();
  const city = useField(() => form, "city");
</script>

<fieldset>
  <input {...form.register("street")} data-dirty={form.isDirty} />
  <SvelteText {...city.control()} />
  <p {...form.errorProps("street")}>{form.errors.street}</p>
</fieldset>
