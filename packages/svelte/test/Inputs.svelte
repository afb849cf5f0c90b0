<!-- Notes in `runs` each field whose part of the template runs. -->
<script>
  import { useFormContext } from "reliant-type/svelte";

  const { names, runs = [] } = $props();
  const form = useFormContext();
  const noting = (name, value) => (runs.push(name), value);
</script>

{#each names as name (name)}
  {#if noting(name, form.field(name).active)}
    <input {...noting(name, form.register(name))} />
    <p {...form.errorProps(name)}>{noting(name, form.errors[name])}</p>
  {/if}
{/each}
<output>{JSON.stringify(form.errors)}</output>
