// No library, and so no form state: the floor.
import { ref } from "vue";
import { errorOf, INITIAL } from "../rule.js";
import { field, formWith } from "./page.js";

function useRow(name) {
  const text = ref(INITIAL);
  const onInput = (event) => (text.value = event.target.value);
  return () => field(name, { name, value: text.value, onInput }, errorOf(text.value));
}

export const formOf = (names) => formWith(names, useRow);
