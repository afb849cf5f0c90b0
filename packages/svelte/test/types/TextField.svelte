<script lang="ts" generics="Schema">
  import { useField, type FormOf, type PathOf } from "reliant-type/svelte";

  const { form, name }: { form: FormOf<Schema>; name: PathOf<Schema, string> } = $props();
  const field = useField(
    () => form,
    () => name,
  );
</script>

<input {...field.control()} title={field.control().value.trim()} />
