<!-- A form whose schema, options and content a test may change. -->
<script>
  import { Fields, useReliantForm } from "reliant-type/svelte";

  const { setup, expose } = $props();
  const form = useReliantForm(
    () => setup.schema,
    () => setup.options ?? {},
  );
  const Content = $derived(setup.content ?? Fields);
  // svelte-ignore state_referenced_locally
  expose(form);
</script>

<form {...form.formProps}>
  <Content {...typeof setup.props === "function" ? setup.props(form) : setup.props} />
</form>
