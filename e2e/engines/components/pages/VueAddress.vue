<script setup>
import { useField } from "reliant-type/vue";
import VueText from "../../../forms/pages/VueText.vue";

const { form } = defineProps(["form"]);
const city = useField(() => form, "city");
</script>

<template>
  <fieldset>
    <input v-bind="form.register('street')" :data-dirty="form.isDirty.value" />
    <VueText v-bind="city.control()" />
    <p v-bind="form.errorProps('street')">{{ form.errors.value.street }}</p>
  </fieldset>
</template>
