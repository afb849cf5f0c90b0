import { mount } from "svelte";
import ModelForm from "./ModelForm.svelte";

globalThis.start = (target) => mount(ModelForm, { target });
