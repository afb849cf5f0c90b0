<!-- The same form, with nothing but `v-model` on its values. -->
<script setup>
import { useReliantForm } from "reliant-type/vue";
import { onMounted } from "vue";
import { expose, optionsOf, schema } from "./trip.js";

const form = useReliantForm(schema, optionsOf("values"));
const { formProps, values } = form;
onMounted(() => expose(form));
</script>

<template>
  <form v-bind="formProps">
    <button>Submit</button>
    <button type="reset">Reset</button>
    <input v-model="values.name" name="name" />
    <input v-model="values.guests" name="guests" type="number" />
    <input v-for="plan in ['free', 'team']" :key="plan" v-model="values.plan" name="plan" type="radio" :value="plan" />
    <input
      v-for="one in ['bike', 'boat']"
      :key="one"
      v-model="values.extras"
      name="extras"
      type="checkbox"
      :value="one"
    />
    <input v-model="values.billing.city" name="billing.city" />
    <input v-for="(stop, index) in values.stops" :key="index" v-model="stop.street" :name="`stops.${index}.street`" />
    <button type="button" @click="values.stops.push({ street: 'New' })">Add</button>
    <button type="button" @click="values.stops.splice(0, 1)">Remove</button>
  </form>
</template>
