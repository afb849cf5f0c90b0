<script setup lang="ts">
import { useId } from "vue";
import type { ReliantField } from "reliant-type/vue";

defineProps<{
  field: ReliantField;
  label: string;
  type?: string;
  autocomplete?: string;
}>();
const id = useId();
</script>

<template>
  <div v-if="field.active" class="field" :aria-busy="field.validating">
    <label :for="id">{{ label }}</label>
    <input :id :type :autocomplete v-bind="field.props" />
    <p v-bind="field.errorProps">{{ field.error }}</p>
  </div>
</template>
