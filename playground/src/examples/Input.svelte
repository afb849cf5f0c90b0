<script lang="ts">
  import type { ReliantField } from "reliant-type/svelte";
  import type { HTMLInputAttributes } from "svelte/elements";

  type Props = { field: ReliantField; label: string } & HTMLInputAttributes;

  const { field, label, ...attributes }: Props = $props();
  const id = $props.id();
</script>

{#if field.active}
  <div class="field" aria-busy={field.validating}>
    <label for={id}>{label}</label>
    <input {id} {...attributes} {...field.props} />
    <p {...field.errorProps}>{field.error}</p>
  </div>
{/if}
