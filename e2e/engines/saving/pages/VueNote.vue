<script setup>
import { useAutosave, useDraft, useReliantForm } from "reliant-type/vue";
import { onMounted } from "vue";
import VueControl from "../../../forms/pages/VueControl.vue";
import VueRows from "../../../forms/pages/VueRows.vue";
import { autosaveOptions, draftOptions, expose, items, options, put, schema, seats } from "./note.js";

const { name } = defineProps(["name"]);
const form = useReliantForm(schema, options);
const { status, error: failure, flush } = name === "autosave" ? useAutosave(form, put, autosaveOptions) : {};
const { restored, error, discard } = useDraft(form, draftOptions);
onMounted(() => expose({ store: form.store }));
</script>

<template>
  <form v-bind="form.formProps">
    <output id="draft">{{ error ? "Not kept" : restored ? "Restored" : "New" }}</output>
    <button type="button" @click="discard">Discard</button>
    <button>Submit</button>
    <button type="reset">Reset</button>
    <template v-if="status">
      <output id="status">{{ status }}</output>
      <output id="failure">{{ failure?.message }}</output>
      <button type="button" @click="flush">Save now</button>
    </template>
    <VueControl v-for="item in items" :key="item.name" :item="item" />
    <VueRows :item="seats" />
  </form>
</template>
