<script>
  const { propsOf, given } = $props();
</script>

<input {...propsOf(given)} />
