<script lang="ts">
  import { enhance } from "$app/forms";
  import type { FormReply } from "reliant-type";
  import { FieldError, useFieldArray, useReliantForm } from "reliant-type/svelte";
  import { fromAction } from "svelte/attachments";
  import { Booking } from "./booking";

  const { reply }: { reply?: FormReply } = $props();
  const form = useReliantForm(Booking, () => ({
    initialValues: { ticket: "standard", guests: [{ name: "" }] },
    reply,
  }));
  const guests = useFieldArray(form, "guests");
</script>

<!-- Without onSubmit, a valid form goes on to its action. An invalid one never reaches `enhance`. -->
<form {...form.formProps} method="post" {@attach fromAction(enhance)}>
  <!-- Reliant ties a control to its error in the browser. aria-describedby does so with JavaScript off too. -->
  <label>
    Email
    <input type="email" autocomplete="email" aria-describedby={form.errorProps("email").id} {...form.register("email")} />
  </label>
  <FieldError name="email" />

  <fieldset>
    <legend>Ticket</legend>
    {#each form.field("ticket").options ?? [] as ticket (ticket)}
      <label><input type="radio" {...form.register("ticket", ticket)} /> {ticket}</label>
    {/each}
  </fieldset>
  <FieldError name="ticket" />

  <fieldset>
    <legend>Guests</legend>
    {#each guests.rows as row (row.key)}
      {const name = $derived(form.field(`${row.name}.name`))}
      <label>Guest {row.index + 1} <input aria-describedby={name.errorProps.id} {...name.props} /></label>
      <button type="button" class="needs-script" onclick={() => guests.remove(row.index)}>
        Remove guest {row.index + 1}
      </button>
      <p {...name.errorProps}>{name.error}</p>
    {/each}
    <button type="button" class="needs-script" onclick={() => guests.append()}>Add a guest</button>
    <FieldError name="guests" />
  </fieldset>

  <label>
    <input type="checkbox" aria-describedby={form.errorProps("terms").id} {...form.register("terms")} />
    I accept the terms
  </label>
  <FieldError name="terms" />
  <button>Book</button>
</form>
