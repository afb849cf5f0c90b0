<script>
  import { useReliantForm } from "reliant-type/svelte";
  import { onMount } from "svelte";
  import SvelteControl from "../../../forms/pages/SvelteControl.svelte";
  import SvelteRows from "../../../forms/pages/SvelteRows.svelte";
  import { expose, firstView, formAttributes, layoutOf, options, schema } from "./form.js";

  const form = useReliantForm(schema, options);
  let view = $state.raw(firstView);
  const layout = $derived(layoutOf(view));
  onMount(() => void expose(form.store, (next) => (view = next)));
</script>

<form {...form.formProps} {...formAttributes}>
  <button>Submit</button>
  <button type="reset">Reset</button>
  {#each layout.items as item (item.name)}
    {#if item.controlled}
      {const field = $derived(form.field(item.name))}
      <input bind:value={field.value} {...item.attributes} aria-label={item.name} onblur={field.blur} />
    {:else}
      <SvelteControl {item} />
    {/if}
  {/each}
  {#if layout.seats}
    <fieldset disabled={layout.seats.disabled}>
      <SvelteRows item={layout.seats} />
    </fieldset>
  {/if}
</form>
