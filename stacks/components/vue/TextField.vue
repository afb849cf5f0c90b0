<script setup lang="ts" generic="Schema">
import { useField, type FormOf, type PathOf } from "reliant-type/vue";
import { VTextField } from "vuetify/components";

const props = defineProps<{ form: FormOf<Schema>; name: PathOf<Schema, string> }>();
const field = useField(
  () => props.form,
  () => props.name,
);
</script>

<template>
  <VTextField :label="field.label" v-bind="field.control()" :error-messages="field.error" />
</template>
