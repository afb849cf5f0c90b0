<script setup lang="ts">
import { computed } from "vue";
import { useReliantForm } from "reliant-type/vue";
import Input from "../Input.vue";
import type { Language } from "./languages";
import { Account } from "./schema";

const { language } = defineProps<{ language: Language }>();
const emit = defineEmits<{ save: [account: Account] }>();
const words = computed(() => language.words);

const { formProps, field, register, store } = useReliantForm(
  () => Account.withOptions(language.options),
  {
    initialValues: { kind: "personal" },
    mode: "onChange",
    onSubmit: (account) => emit("save", account),
  },
);
defineExpose({ store }); // Only for this page's "Live state".
</script>

<template>
  <form v-bind="formProps">
    <Input :field="field('username')" :label="words.username" />
    <Input :field="field('email')" :label="words.email" type="email" />
    <Input
      :field="field('password')"
      :label="words.password"
      type="password"
      autocomplete="new-password"
    />
    <Input
      :field="field('confirmPassword')"
      :label="words.confirmPassword"
      type="password"
      autocomplete="new-password"
    />
    <fieldset>
      <legend>{{ words.kind }}</legend>
      <label
        ><input type="radio" v-bind="register('kind', 'personal')" />
        {{ words.personal }}</label
      >
      <label
        ><input type="radio" v-bind="register('kind', 'business')" />
        {{ words.business }}</label
      >
    </fieldset>
    <Input :field="field('vatId')" :label="words.vatId" />
    <button>{{ words.submit }}</button>
  </form>
</template>
