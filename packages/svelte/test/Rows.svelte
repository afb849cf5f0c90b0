<script>
  import { FieldError, useDraft, useFieldArray, useFormContext, useUndoHistory } from "reliant-type/svelte";

  const { runs = [], draftOptions } = $props();
  const form = useFormContext();
  const tags = useFieldArray(form, "tags");
  const history = useUndoHistory(form);
  // svelte-ignore state_referenced_locally
  if (draftOptions) useDraft(form, () => draftOptions);
</script>

{#each (runs.push("list"), tags.rows) as row (row.key)}
  <input {...form.register(row.name)} />
  <FieldError name={row.name} as="span" class="error" />
{/each}
<button type="button" onclick={() => tags.append("new")}>Add</button>
<button type="button" id="undo" disabled={!history.canUndo} onclick={history.undo}>Undo</button>
