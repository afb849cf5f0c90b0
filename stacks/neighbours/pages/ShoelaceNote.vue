<script setup>
import { Interface } from "reliant-type";
import { useTestedForm } from "../../support/mountVue.js";

const { formProps, register, isDirty } = useTestedForm(Interface({ text: "string!" }));
</script>

<template>
  <form v-bind="formProps" method="post">
    <sl-input label="Text" v-bind="register('text')" />
    <output>{{ isDirty ? "Changed" : "Unchanged" }}</output>
    <button>Send</button>
  </form>
</template>
