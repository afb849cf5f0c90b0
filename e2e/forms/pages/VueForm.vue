<script setup>
import { useReliantForm } from "reliant-type/vue";
import { onMounted, ref } from "vue";
import { atStep, forms, probe, save } from "./forms.js";
import VueControl from "./VueControl.vue";
import VueRows from "./VueRows.vue";

const { name, reply } = defineProps(["name", "reply"]);
const { schema, options, layout, posts } = forms[name];
const { formProps, store, isSubmitting, isValidating } = useReliantForm(schema, {
  ...options,
  reply: () => reply,
  onSubmit: posts ? undefined : save,
});
const step = ref(0);
onMounted(() => (probe.store = store));
</script>

<template>
  <form v-bind="formProps" :method="posts && 'post'">
    <fieldset :disabled="isSubmitting">
      <!-- Keyed by position, so that the next step's field takes over this step's element. -->
      <component
        :is="item.row ? VueRows : VueControl"
        v-for="(item, index) in atStep(layout, step)"
        :key="index"
        :item="item"
      />
    </fieldset>
    <button type="button" @click="step = 1 - step">Turn</button>
    <button>Submit</button>
    <button type="reset">Reset</button>
    <output>{{ isValidating ? "Checking" : "Idle" }}</output>
  </form>
</template>
