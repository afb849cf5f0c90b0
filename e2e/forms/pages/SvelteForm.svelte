<script>
  import { useReliantForm } from "reliant-type/svelte";
  import { onMount } from "svelte";
  import { atStep, forms, probe, save } from "./forms.js";
  import SvelteControl from "./SvelteControl.svelte";
  import SvelteRows from "./SvelteRows.svelte";

  const { name, reply } = $props();
  const { schema, options, layout, posts } = forms[name];
  const form = useReliantForm(schema, () => ({ ...options, reply, onSubmit: posts ? undefined : save }));
  let step = $state(0);
  onMount(() => void (probe.store = form.store));
</script>

<form {...form.formProps} method={posts && "post"}>
  <fieldset disabled={form.isSubmitting}>
    <!-- Not keyed, so that the next step's field takes over this step's element. -->
    {#each atStep(layout, step) as item}
      {#if item.row}
        <SvelteRows {item} />
      {:else}
        <SvelteControl {item} />
      {/if}
    {/each}
  </fieldset>
  <button type="button" onclick={() => (step = 1 - step)}>Turn</button>
  <button>Submit</button>
  <button type="reset">Reset</button>
  <output>{form.isValidating ? "Checking" : "Idle"}</output>
</form>
