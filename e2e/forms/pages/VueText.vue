<!-- A text field with a model of its own, as a kit's has. -->
<script setup>
const text = defineModel();
</script>

<template>
  <input v-model="text" />
</template>
