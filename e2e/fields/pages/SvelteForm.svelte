<script>
  import { Fields, useReliantForm } from "reliant-type/svelte";
  import { onMount } from "svelte";
  import { countingRenders, post, probe } from "./browser.js";

  const setup = $props();
  const form = useReliantForm(setup.schema, { ...setup.options, reply: setup.reply, onSubmit: post });
  const given = setup.countsRenders ? countingRenders(form) : form;
  if (setup.countsRenders) probe.renders.push("the page");
  onMount(() => void (probe.store = form.store));
</script>

<form {...form.formProps}><Fields {...setup.props} form={given} /><button>Submit</button></form>
