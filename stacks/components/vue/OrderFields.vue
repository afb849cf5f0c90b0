<script setup lang="ts">
import { useFieldArray, useFormContext } from "reliant-type/vue";
import { VTextField } from "vuetify/components";
import type { Order } from "../order";
import AddressFields from "./AddressFields.vue";

const form = useFormContext<typeof Order>();
const { values } = form;
const { rows } = useFieldArray(form, "stops");
</script>

<template>
  <VTextField v-model="values.note" label="Note" />
  <AddressFields title="Billing" :form="form.scope('billing')" />
  <AddressFields v-for="row in rows" :key="row.key" :title="`Stop ${row.index + 1}`" :form="form.scope(row.name)" />
</template>
