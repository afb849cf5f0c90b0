<script setup lang="ts">
import { NCheckbox, NDatePicker, NInput, NInputNumber, NRadio, NRadioGroup, NSelect, NSlider, NSwitch } from "naive-ui";
import { FieldError, useFormContext } from "reliant-type/vue";
import { plans, sizes, topics, type Profile } from "../profile";

const { control } = useFormContext<typeof Profile>();
const toOption = (value: string) => ({ value, label: value });

/** The picker's model is a count of milliseconds. */
function day(name: "start" | "birthday") {
  const props = control(name, { model: "value", as: "date" });
  return { ...props, value: props.value?.getTime() ?? null };
}
</script>

<template>
  <NInput aria-label="Name" v-bind="control('name', { model: 'value' })" />
  <FieldError name="name" />
  <NInputNumber aria-label="Age" v-bind="control('age', { model: 'value', as: 'number' })" />
  <FieldError name="age" />

  <NSelect aria-label="Plan" :options="plans.map(toOption)" v-bind="control('plan', { model: 'value' })" />
  <FieldError name="plan" />
  <NSelect
    aria-label="Topics"
    multiple
    :options="topics.map(toOption)"
    v-bind="control('topics', { model: 'value' })"
  />
  <FieldError name="topics" />

  <NCheckbox label="Terms" v-bind="control('terms', { model: 'checked' })" />
  <FieldError name="terms" />
  <NSwitch aria-label="Cookies" v-bind="control('cookies', { model: 'value' })" />
  <FieldError name="cookies" />
  <NRadioGroup role="radiogroup" aria-label="Size" v-bind="control('size', { model: 'value' })">
    <NRadio v-for="size in sizes" :key="size" :label="size" :value="size" />
  </NRadioGroup>
  <FieldError name="size" />
  <NSlider
    aria-label="Volume"
    v-bind="control('volume', { model: 'value', as: 'number' })"
    :value="control('volume', 'number').modelValue ?? 0"
  />
  <FieldError name="volume" />

  <NDatePicker aria-label="Start" format="MM/dd/yyyy" v-bind="day('start')" />
  <FieldError name="start" />
  <NDatePicker aria-label="Birthday" format="MM/dd/yyyy" v-bind="day('birthday')" />
  <FieldError name="birthday" />
</template>
