<script>
  import { useAutosave, useDraft, useReliantForm } from "reliant-type/svelte";
  import { onMount } from "svelte";
  import SvelteControl from "../../../forms/pages/SvelteControl.svelte";
  import SvelteRows from "../../../forms/pages/SvelteRows.svelte";
  import { autosaveOptions, draftOptions, expose, items, options, put, schema, seats } from "./note.js";

  const { name } = $props();
  const form = useReliantForm(schema, options);
  const saving = name === "autosave" && useAutosave(form, put, autosaveOptions);
  const draft = useDraft(form, draftOptions);
  onMount(() => void expose({ store: form.store }));
</script>

<form {...form.formProps}>
  <output id="draft">{draft.error ? "Not kept" : draft.restored ? "Restored" : "New"}</output>
  <button type="button" onclick={draft.discard}>Discard</button>
  <button>Submit</button>
  <button type="reset">Reset</button>
  {#if saving}
    <output id="status">{saving.status}</output>
    <output id="failure">{saving.error?.message}</output>
    <button type="button" onclick={saving.flush}>Save now</button>
  {/if}
  {#each items as item (item.name)}
    <SvelteControl {item} />
  {/each}
  <SvelteRows item={seats} />
</form>
