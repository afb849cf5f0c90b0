<script setup lang="ts">
import { useReliantForm } from "reliant-type/vue";
import { Booking, type Answer } from "#shared/booking";

const event = useRequestEvent();
const answer = useState<Answer>("answer", () => event?.context.answer ?? {});
const element = useTemplateRef("element");

const { formProps, register, control, field, errorProps, errors, isSubmitting } = useReliantForm(Booking, {
  initialValues: { ticket: "standard", guests: [{ name: "" }] },
  reply: () => answer.value.reply,
  async onSubmit() {
    const body = new FormData(element.value ?? undefined);
    answer.value = await $fetch<Answer>("/api/bookings", { method: "POST", body });
  },
});
</script>

<template>
  <p v-if="answer.booked" role="status">
    Booked: {{ answer.booked.ticket }} for {{ answer.booked.guests.map((guest) => guest.name).join(", ") }}.
  </p>
  <form v-else ref="element" v-bind="formProps" method="post">
    <!-- Reliant ties a control to its error in the browser. aria-describedby does so with JavaScript off too. -->
    <label
      >Email
      <input type="email" autocomplete="email" :aria-describedby="errorProps('email').id" v-bind="register('email')"
    /></label>
    <p v-bind="errorProps('email')">{{ errors.email }}</p>
    <ChoiceGroup label="Ticket" :options="field('ticket').options" v-bind="control('ticket')" />
    <p v-bind="errorProps('ticket')">{{ errors.ticket }}</p>
    <GuestRows />
    <label
      ><input type="checkbox" :aria-describedby="errorProps('terms').id" v-bind="register('terms')" /> I accept the
      terms</label
    >
    <p v-bind="errorProps('terms')">{{ errors.terms }}</p>
    <button :disabled="isSubmitting">Book</button>
  </form>
</template>
