<!-- Hands its props to an element around the control, and changes what is inside without its parent's knowing. -->
<script>
  const { name, isLate, ...frame } = $props();
  let isChanged = $state(false);
</script>

<div {...frame}>
  {#if isChanged}
    <input {name} />
  {:else if !isLate}
    <input {name} type="password" />
  {/if}
  <button type="button" onclick={() => (isChanged = !isChanged)}>Change</button>
</div>
