import { createVuetify } from "vuetify";
import { aliases, mdi } from "vuetify/iconsets/mdi-svg";
import "vuetify/styles";

/** Vuetify, with icons that need no font. */
export const vuetify = createVuetify({ icons: { aliases, sets: { mdi } } });
