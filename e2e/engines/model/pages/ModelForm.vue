<script setup>
import { Field, useReliantForm } from "reliant-type/vue";
import { computed, onMounted, shallowRef } from "vue";
import VueControl from "../../../forms/pages/VueControl.vue";
import VueRows from "../../../forms/pages/VueRows.vue";
import { expose, firstView, formAttributes, layoutOf, options, schema } from "./form.js";

const { formProps, store } = useReliantForm(schema, options);
const view = shallowRef(firstView);
const layout = computed(() => layoutOf(view.value));
onMounted(() => expose(store, (next) => (view.value = next)));
</script>

<template>
  <form v-bind="{ ...formProps, ...formAttributes }">
    <button>Submit</button>
    <button type="reset">Reset</button>
    <template v-for="item in layout.items" :key="item.name">
      <Field v-if="item.controlled" v-slot="{ field }" :name="item.name">
        <input v-model="field.value" v-bind="item.attributes" :aria-label="item.name" @blur="field.blur" />
      </Field>
      <VueControl v-else :item="item" />
    </template>
    <fieldset v-if="layout.seats" :disabled="layout.seats.disabled">
      <VueRows :item="layout.seats" />
    </fieldset>
  </form>
</template>
