<script>
  import { FieldError, useReliantForm } from "reliant-type/svelte";
  import { onMount } from "svelte";
  import { caseOf, probe } from "./cases.js";
  import SvelteWrapper from "./SvelteWrapper.svelte";

  const { name } = $props();
  const { schema, options, attributes } = caseOf(name);
  const form = useReliantForm(schema, options);
  const { register } = form;
  const inputTypes = { time: "time", month: "month", day: "date" };
  let isChanged = $state(false);
  let ownText = $state("");
  onMount(() => void (probe.store = form.store));
</script>

{#snippet text(field = "word", more = {})}
  <input {...register(field)} {...more} />
  <FieldError name={field} />
{/snippet}

<form {...form.formProps} {...attributes} onreset={(event) => name === "stoppedReset" && event.stopPropagation()}>
  {#if name === "ownState"}
    <input {...register("word")} bind:value={ownText} data-dirty={form.isDirty} />
  {:else if name === "capitals"}
    {@render text("word", { oninput: ({ target }) => (target.value = target.value.toUpperCase()) })}
  {:else if name === "swappedInside" || name === "lateInside"}
    <SvelteWrapper {...register("word")} isLate={name === "lateInside"} />
  {:else if name === "controlled"}
    {const word = form.field("word")}
    <input name="word" bind:value={word.value} />
  {:else if name === "notAControl"}
    <button type="button" role="checkbox" {...register("agree")}></button>
  {:else if name === "toggle"}
    <selected-switch {...register("agree")}></selected-switch>
  {:else if name === "lateElements"}
    <late-input {...register("first")}></late-input>
    <late-input {...register("second")}></late-input>
  {:else if name === "choices"}
    <select {...register("city")}>
      {#each isChanged ? ["Rome", "Milan"] : ["Bergen", "Oslo"] as city (city)}
        <option>{city}</option>
      {/each}
    </select>
    <button type="button" onclick={() => (isChanged = !isChanged)}>Change</button>
  {:else if name in inputTypes}
    {@render text(name, { type: inputTypes[name] })}
  {:else if name === "upload"}
    {@render text("photo", { type: "file" })}
  {:else if name === "noRows"}
    <FieldError name="tags" />
    {@render text("word", { style: "margin-top: 200vh" })}
  {:else if name === "intent" || name === "postedIntent"}
    {@render text("summary")}
    <button name="intent" value="draft">Draft</button>
    <button name="intent" value="publish">Publish</button>
  {:else}
    {@render text()}
  {/if}

  {#if name === "login"}
    {@render text("password", { type: "password" })}
  {:else if name === "required"}
    <input type="radio" {...register("size", "s")} />
    <input type="hidden" {...register("token")} />
  {:else if name === "restored"}
    <input type="checkbox" {...register("agree")} />
    <select {...register("role")}><option>admin</option><option>guest</option></select>
  {:else if name === "offPage"}
    <input type="checkbox" disabled {...register("agree")} />
    <input type="hidden" {...register("tags")} />
    <input {...register("vatId")} />
  {:else if name.startsWith("dialog")}
    <button formnovalidate value="cancel">Cancel</button>
  {/if}
  <button>Submit</button>
  <button type="reset">Reset</button>
</form>
