<!-- Has no native control. Each of its `choices` is a label and the value that it gives. -->
<script setup>
defineProps(["shown", "choices"]);
const model = defineModel();
</script>

<template>
  <div role="group">
    <output>{{ shown(model) }}</output>
    <button v-for="(value, label) in choices(model)" :key="label" type="button" @click="model = value">
      {{ label }}
    </button>
  </div>
</template>
