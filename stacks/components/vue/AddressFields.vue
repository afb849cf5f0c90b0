<script setup lang="ts">
import type { FormOf } from "reliant-type/vue";
import type { Address } from "../order";
import TextField from "./TextField.vue";

defineProps<{ form: FormOf<typeof Address>; title: string }>();
</script>

<template>
  <fieldset>
    <legend>{{ title }}</legend>
    <TextField :form="form" name="street" />
    <TextField :form="form" name="city" />
  </fieldset>
</template>
