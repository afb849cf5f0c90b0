<script setup>
import { useFieldArray, useReliantForm } from "reliant-type/vue";
import { onMounted } from "vue";
import VueText from "../../../forms/pages/VueText.vue";
import { attributesOf, dayAfter, dayShown, expose, optionsOf, schema, toggled } from "./trip.js";
import VueAddress from "./VueAddress.vue";
import VueButtons from "./VueButtons.vue";

const { name } = defineProps(["name"]);
const form = useReliantForm(schema, optionsOf(name));
const { formProps, control, scope, errorProps, errors } = form;
const { rows } = useFieldArray(form, "stops");
onMounted(() => expose(form));
</script>

<template>
  <form v-bind="{ ...formProps, ...attributesOf(name) }">
    <button>Submit</button>
    <button type="reset">Reset</button>
    <VueText v-bind="control('name')" />
    <VueButtons
      v-bind="control('guests', 'number')"
      :shown="String"
      :choices="(guests) => ({ More: guests + 1, Nobody: null })"
    />
    <VueButtons
      v-bind="control('day', 'date')"
      :shown="dayShown"
      :choices="(day) => ({ Later: day && dayAfter(day) })"
    />
    <VueButtons v-bind="control('plan')" :shown="String" :choices="() => ({ Free: 'free', Team: 'team' })" />
    <p v-bind="errorProps('plan')">{{ errors.plan }}</p>
    <VueButtons
      v-bind="control('extras')"
      :shown="String"
      :choices="(extras) => ({ Bike: toggled(extras, 'bike'), Boat: toggled(extras, 'boat') })"
    />
    <VueAddress :form="scope('billing')" />
    <VueAddress :form="scope('shipping')" />
    <VueAddress v-for="row in rows" :key="row.key" :form="scope(row.name)" />
  </form>
</template>
