<script setup>
import { useFieldArray } from "reliant-type/vue";
import { inRow } from "./forms.js";
import VueControl from "./VueControl.vue";

const { item } = defineProps(["item"]);
const { rows } = useFieldArray(() => item.name);
</script>

<template>
  <div v-for="row in rows" :key="row.key">
    <VueControl v-for="inner in item.row" :key="inner.name" :item="inRow(row.name, inner)" />
  </div>
</template>
