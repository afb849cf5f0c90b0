<script lang="ts">
  import BookingForm from "$lib/BookingForm.svelte";
  import "../styles.css";

  const { form: answer } = $props();
</script>

<h1>Book tickets</h1>
{#if answer?.booked}
  <p role="status">Booked: {answer.booked.ticket} for {answer.booked.guests.map(({ name }) => name).join(", ")}.</p>
{:else}
  <BookingForm reply={answer?.reply} />
{/if}
