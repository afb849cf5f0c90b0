<script>
  import { useField, useFormContext } from "reliant-type/svelte";
  import SvelteText from "./SvelteText.svelte";

  const { item } = $props();
  const form = useFormContext();
  const field = useField(form, () => item.name);
  const attributes = $derived({ "aria-label": item.name, ...item.attributes, oninput: item.attributes?.onInput });
</script>

{#if field.active || item.stays}
  <div>
    {#if item.usesControl}
      <SvelteText {...attributes} {...field.control()} />
    {:else if item.type === "textarea"}
      <textarea {...attributes} {...field.props} value={field.props.defaultValue}></textarea>
    {:else if item.type === "star-rating"}
      <star-rating {...field.props}></star-rating>
    {:else if item.type === "hidden"}
      <input type="hidden" {...item.attributes} {...field.props} />
    {:else if item.type === "select"}
      <select {...attributes} {...field.props}>
        {#each item.options as option (option)}
          <option>{option}</option>
        {/each}
      </select>
    {:else if item.options}
      {#each item.options as option (option)}
        <input type={item.type} {...attributes} {...form.register(item.name, option)} />
      {/each}
    {:else}
      <input type={item.type} {...attributes} {...form.register(item.name)} />
    {/if}
    {#if !item.twin}
      <p {...field.errorProps}>{form.errors[item.name]}</p>
    {/if}
  </div>
{/if}
