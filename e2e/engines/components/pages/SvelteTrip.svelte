<script>
  import { FieldError, useFieldArray, useReliantForm } from "reliant-type/svelte";
  import { onMount } from "svelte";
  import SvelteText from "../../../forms/pages/SvelteText.svelte";
  import SvelteAddress from "./SvelteAddress.svelte";
  import SvelteButtons from "./SvelteButtons.svelte";
  import { attributesOf, dayAfter, dayShown, expose, optionsOf, schema, toggled } from "./trip.js";

  const { name } = $props();
  const form = useReliantForm(schema, optionsOf(name));
  const { control, scope } = form;
  const stops = useFieldArray(form, "stops");
  onMount(() => expose(form));
</script>

<form {...form.formProps} {...attributesOf(name)}>
  <button>Submit</button>
  <button type="reset">Reset</button>
  <SvelteText {...control("name")} />
  <SvelteButtons {...control("guests", "number")} shown={String} choices={(guests) => ({ More: guests + 1, Nobody: null })} />
  <SvelteButtons {...control("day", "date")} shown={dayShown} choices={(day) => ({ Later: day && dayAfter(day) })} />
  <SvelteButtons {...control("plan")} shown={String} choices={() => ({ Free: "free", Team: "team" })} />
  <FieldError name="plan" />
  <SvelteButtons
    {...control("extras")}
    shown={String}
    choices={(extras) => ({ Bike: toggled(extras, "bike"), Boat: toggled(extras, "boat") })}
  />
  <SvelteAddress form={scope("billing")} />
  <SvelteAddress form={scope("shipping")} />
  {#each stops.rows as row (row.key)}
    <SvelteAddress form={scope(row.name)} />
  {/each}
</form>
