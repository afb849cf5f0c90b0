import Aura from "@primeuix/themes/aura";
import PrimeVue from "primevue/config";
import { h } from "vue";
import { mount } from "../../support/mountVue.js";
import Controls from "./PrimeVueControls.vue";
import ProfileForm from "./ProfileForm.vue";

mount({ PrimeVue: (props) => h(ProfileForm, props, () => h(Controls)) }, PrimeVue, { theme: { preset: Aura } });
