<script setup>
import { useField, useFormContext } from "reliant-type/vue";
import VueText from "./VueText.vue";

const { item } = defineProps(["item"]);
const { register, optionProps } = useFormContext();
const field = useField(() => item.name);
</script>

<template>
  <div v-if="field.active || item.stays">
    <VueText v-if="item.usesControl" v-bind="{ ...item.attributes, ...field.control() }" :aria-label="item.name" />
    <textarea
      v-else-if="item.type === 'textarea'"
      v-bind="{ ...item.attributes, ...field.props }"
      :aria-label="item.name"
    />
    <star-rating v-else-if="item.type === 'star-rating'" v-bind="field.props" />
    <input v-else-if="item.type === 'hidden'" type="hidden" v-bind="{ ...item.attributes, ...field.props }" />
    <select v-else-if="item.type === 'select'" v-bind="{ ...item.attributes, ...field.props }" :aria-label="item.name">
      <option v-for="option in item.options" :key="option" v-bind="optionProps(item.name, option)">
        {{ option }}
      </option>
    </select>
    <template v-else-if="item.options">
      <input
        v-for="option in item.options"
        :key="option"
        :type="item.type"
        v-bind="{ ...item.attributes, ...register(item.name, option) }"
        :aria-label="item.name"
      />
    </template>
    <input v-else :type="item.type" v-bind="{ ...item.attributes, ...register(item.name) }" :aria-label="item.name" />
    <p v-if="!item.twin" v-bind="field.errorProps">{{ field.error }}</p>
  </div>
</template>
