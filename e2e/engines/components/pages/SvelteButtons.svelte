<!-- Has no native control. Each of its `choices` is a label and the value that it gives. -->
<script>
  const { shown, choices, value, onValueChange, ...frame } = $props();
</script>

<div role="group" {...frame}>
  <output>{shown(value)}</output>
  {#each Object.entries(choices(value)) as [label, choice] (label)}
    <button type="button" onclick={() => onValueChange(choice)}>{label}</button>
  {/each}
</div>
