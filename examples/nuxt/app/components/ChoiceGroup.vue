<!-- A component with a v-model of its own, as a UI kit's have. It knows nothing of the form. -->
<script setup lang="ts">
defineProps<{ label: string; name: string; options?: readonly string[] }>();
const chosen = defineModel<string>();
</script>

<template>
  <fieldset role="radiogroup">
    <legend>{{ label }}</legend>
    <label v-for="option in options" :key="option">
      <input v-model="chosen" type="radio" :name="name" :value="option" /> {{ option }}
    </label>
  </fieldset>
</template>
