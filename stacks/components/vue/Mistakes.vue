<script setup lang="ts">
import type { FormOf } from "reliant-type/vue";
import type { Order } from "../order";
import TextField from "./TextField.vue";

defineProps<{ form: FormOf<typeof Order> }>();
</script>

<template>
  <!-- @vue-expect-error A number is not text. -->
  <TextField :form="form" name="count" />
  <!-- @vue-expect-error A group is not text. -->
  <TextField :form="form" name="billing" />
  <!-- @vue-expect-error An address has no such field. -->
  <TextField :form="form.scope('billing')" name="cty" />
  <!-- @vue-expect-error The field is outside the scope. -->
  <input v-bind="form.scope('billing').register('note')" />
</template>
