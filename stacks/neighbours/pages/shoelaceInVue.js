import { mount } from "../../support/mountVue.js";
import "./shoelaceElements.js";
import Note from "./ShoelaceNote.vue";

mount({ Note });
