<script setup lang="ts">
import { Field, useFieldArray, useFormContext } from "reliant-type/vue";
import type { Booking } from "#shared/booking";

const form = useFormContext<typeof Booking>();
const { errors, errorProps } = form;
const { rows, append, remove } = useFieldArray(form, "guests");
</script>

<template>
  <fieldset>
    <legend>Guests</legend>
    <div v-for="row in rows" :key="row.key">
      <Field v-slot="{ field }" :form="form" :name="`${row.name}.name`">
        <label>Guest {{ row.index + 1 }} <input :aria-describedby="field.errorProps.id" v-bind="field.props" /></label>
        <button type="button" class="needs-script" @click="remove(row.index)">Remove guest {{ row.index + 1 }}</button>
        <p v-bind="field.errorProps">{{ field.error }}</p>
      </Field>
    </div>
    <button type="button" class="needs-script" @click="append()">Add a guest</button>
    <p v-bind="errorProps('guests')">{{ errors.guests }}</p>
  </fieldset>
</template>
