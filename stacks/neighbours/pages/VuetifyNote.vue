<script setup>
import { Interface } from "reliant-type";
import { ref } from "vue";
import { VBtn, VSelect, VTextarea, VTextField } from "vuetify/components";
import { useTestedForm } from "../../support/mountVue.js";

defineProps({ control: String });

const { formProps, register, field, isDirty } = useTestedForm(Interface({ text: "string!" }));
const own = ref("");
</script>

<template>
  <form v-bind="formProps" method="post">
    <VTextField v-if="control === 'text field'" label="Text" v-bind="register('text')" />
    <VTextarea v-if="control === 'growing textarea'" label="Text" auto-grow v-bind="register('text')" />
    <VTextField v-if="control === 'own model'" v-model="own" label="Text" v-bind="register('text')" />
    <VTextField v-if="control === 'field model'" v-model="field('text').value" label="Text" />
    <VSelect
      v-if="control === 'select'"
      label="Text"
      :items="[
        { value: 'a', title: 'First' },
        { value: 'b', title: 'Second' },
      ]"
      v-bind="register('text')"
    />
    <output>{{ isDirty ? "Changed" : "Unchanged" }}</output>
    <VBtn type="submit">Send</VBtn>
    <VBtn type="reset">Reset</VBtn>
  </form>
</template>
