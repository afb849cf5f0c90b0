<script>
  import { useFieldArray, useFormContext } from "reliant-type/svelte";
  import { inRow } from "./forms.js";
  import SvelteControl from "./SvelteControl.svelte";

  const { item } = $props();
  const list = useFieldArray(useFormContext(), () => item.name);
</script>

{#each list.rows as row (row.key)}
  <div>
    {#each item.row as inner (inner.name)}
      <SvelteControl item={inRow(row.name, inner)} />
    {/each}
  </div>
{/each}
