<script setup>
import { useTestedForm } from "../../support/mountVue.js";
import { initialValuesWithout } from "../fields.js";
import { Profile } from "../profile.ts";
import "../page.css";

const props = defineProps({ blank: String });
const { formProps } = useTestedForm(Profile, { initialValues: initialValuesWithout(props.blank) });
</script>

<template>
  <form v-bind="formProps" method="post">
    <slot />
    <footer>
      <button>Send</button>
      <button type="reset">Reset</button>
    </footer>
  </form>
</template>
