import { h } from "vue";
import { mount } from "../../support/mountVue.js";
import { vuetify } from "../../support/vuetify.js";
import ProfileForm from "./ProfileForm.vue";
import Controls from "./VuetifyControls.vue";

mount({ Vuetify: (props) => h(ProfileForm, props, () => h(Controls)) }, vuetify);
