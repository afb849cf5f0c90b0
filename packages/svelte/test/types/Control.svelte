<script lang="ts">
  import type { FieldComponentProps } from "reliant-type/svelte";

  const { field, label, inputProps }: FieldComponentProps = $props();
</script>

<input aria-label={label} {...inputProps} {...field.props} />
