<!-- A text field with a value of its own, as a kit's has. -->
<script>
  let { value = $bindable(), ...rest } = $props();
</script>

<input bind:value {...rest} />
