<script setup lang="ts">
import {
  Checkbox,
  DatePicker,
  InputNumber,
  InputText,
  MultiSelect,
  RadioButton,
  RadioButtonGroup,
  Select,
  Slider,
  ToggleSwitch,
} from "primevue";
import { useFormContext } from "reliant-type/vue";
import { plans, sizes, topics, type Profile } from "../profile";

const { control, errors, errorProps } = useFormContext<typeof Profile>();
</script>

<template>
  <InputText aria-label="Name" v-bind="control('name')" :invalid="!!errors.name" />
  <p v-bind="errorProps('name')">{{ errors.name }}</p>
  <InputNumber aria-label="Age" v-bind="control('age', 'number')" :invalid="!!errors.age" />
  <p v-bind="errorProps('age')">{{ errors.age }}</p>
  <Select aria-label="Plan" :options="plans" v-bind="control('plan')" :invalid="!!errors.plan" />
  <p v-bind="errorProps('plan')">{{ errors.plan }}</p>
  <MultiSelect aria-label="Topics" :options="topics" v-bind="control('topics')" :invalid="!!errors.topics" />
  <p v-bind="errorProps('topics')">{{ errors.topics }}</p>
  <Checkbox aria-label="Terms" binary v-bind="control('terms')" :invalid="!!errors.terms" />
  <p v-bind="errorProps('terms')">{{ errors.terms }}</p>
  <ToggleSwitch aria-label="Cookies" v-bind="control('cookies')" :invalid="!!errors.cookies" />
  <p v-bind="errorProps('cookies')">{{ errors.cookies }}</p>
  <RadioButtonGroup role="radiogroup" aria-label="Size" v-bind="control('size')">
    <RadioButton v-for="size in sizes" :key="size" :aria-label="size" :value="size" />
  </RadioButtonGroup>
  <p v-bind="errorProps('size')">{{ errors.size }}</p>
  <Slider
    aria-label="Volume"
    v-bind="control('volume', 'number')"
    :model-value="control('volume', 'number').modelValue ?? 0"
  />
  <p v-bind="errorProps('volume')">{{ errors.volume }}</p>
  <DatePicker aria-label="Start" v-bind="control('start', 'date')" :invalid="!!errors.start" />
  <p v-bind="errorProps('start')">{{ errors.start }}</p>
  <DatePicker aria-label="Birthday" v-bind="control('birthday', 'date')" :invalid="!!errors.birthday" />
  <p v-bind="errorProps('birthday')">{{ errors.birthday }}</p>
</template>
