import { createApp } from "vue";
import ModelForm from "./ModelForm.vue";

globalThis.start = (container) => createApp(ModelForm).mount(container);
