<script setup lang="ts">
import { useFormContext } from "reliant-type/vue";
import {
  VCheckbox,
  VDateInput,
  VNumberInput,
  VRadio,
  VRadioGroup,
  VSelect,
  VSlider,
  VSwitch,
  VTextField,
} from "vuetify/components";
import { plans, sizes, topics, type Profile } from "../profile";

const { control, errors } = useFormContext<typeof Profile>();
</script>

<template>
  <VTextField label="Name" v-bind="control('name')" :error-messages="errors.name" />
  <VNumberInput label="Age" v-bind="control('age', 'number')" :error-messages="errors.age" />
  <VSelect label="Plan" :items="plans" v-bind="control('plan')" :error-messages="errors.plan" />
  <VSelect label="Topics" :items="topics" multiple v-bind="control('topics')" :error-messages="errors.topics" />
  <VCheckbox label="Terms" v-bind="control('terms')" :error-messages="errors.terms" />
  <VSwitch label="Cookies" v-bind="control('cookies')" :error-messages="errors.cookies" />
  <VRadioGroup label="Size" v-bind="control('size')" :error-messages="errors.size">
    <VRadio v-for="size in sizes" :key="size" :label="size" :value="size" />
  </VRadioGroup>
  <VSlider label="Volume" :step="1" v-bind="control('volume')" :error-messages="errors.volume" />
  <VDateInput label="Start" v-bind="control('start', 'date')" :error-messages="errors.start" />
  <VDateInput label="Birthday" v-bind="control('birthday', 'date')" :error-messages="errors.birthday" />
</template>
