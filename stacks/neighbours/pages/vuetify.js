import { mount } from "../../support/mountVue.js";
import { vuetify } from "../../support/vuetify.js";
import Note from "./VuetifyNote.vue";

mount({ Note }, vuetify);
