<!--
  Renders the nodes that nodes.ts describes. It is published as it is, for the application's own compiler, and imports nothing.
-->
<script>
  const { setup } = $props();
  // svelte-ignore state_referenced_locally
  const render = setup();
</script>

<!-- A server knows how to write a control only where its tag is spelt out. -->
{#snippet list(nodes)}
  {#each nodes as node (node.key)}
    {#if node.render}
      {@render list(node.render())}
    {:else if node.component}
      <node.component {...node.props} />
    {:else if !node.tag}
      {node.text}
    {:else if node.tag === "input"}
      <input {...node.props} />
    {:else if node.tag === "textarea"}
      <textarea {...node.props} value={node.props.defaultValue}></textarea>
    {:else if node.tag === "select"}
      <select {...node.props}>
        {#each node.children as option (option.key)}
          <option {...option.props}>{option.children[0].text}</option>
        {/each}
      </select>
    {:else}
      <svelte:element this={node.tag} {...node.props}>{@render list(node.children)}</svelte:element>
    {/if}
  {/each}
{/snippet}

{@render list(render())}
