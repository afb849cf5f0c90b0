import { useField, useFieldArray, useReliantForm } from "reliant-type/vue";
import { onMounted, ref, watchEffect } from "vue";
import { caseOf, probe } from "./cases.js";

const text = (name = "word", more = "") =>
  `<input v-bind="register('${name}')" ${more} /><p v-bind="errorProps('${name}')">{{ errors.${name} }}</p>`;

const change = `<button type="button" @click="isChanged = !isChanged">Change</button>`;

const components = {
  // Each changes what is inside it without its parent's knowing.
  OwnState: {
    props: ["name", "isDirty"],
    data: () => ({ text: "" }),
    template: `<div :data-dirty="isDirty"><input :name="name" :value="text" @input="text = $event.target.value" /></div>`,
  },
  Wrapper: {
    props: ["name", "isLate"],
    data: () => ({ isChanged: false }),
    template: `<div>
      <input v-if="isChanged" :name="name" /><input v-else-if="!isLate" :name="name" type="password" />${change}
    </div>`,
  },
};

const intent = `${text("summary")}
  <button name="intent" value="draft">Draft</button><button name="intent" value="publish">Publish</button>`;
const cancellable = `${text()}<button formnovalidate value="cancel">Cancel</button>`;

/** The cases that are more than one plain text field. */
const bodies = {
  ownState: `<OwnState v-bind="register('word')" :is-dirty="isDirty" />`,
  capitals: text("word", `@input="$event.target.value = $event.target.value.toUpperCase()"`),
  swappedInside: `<Wrapper v-bind="register('word')" />`,
  lateInside: `<Wrapper v-bind="register('word')" :is-late="true" />`,
  controlled: `<input name="word" v-model="word.value" />`,
  notAControl: `<button type="button" role="checkbox" v-bind="register('agree')" />`,
  toggle: `<selected-switch v-bind="register('agree')" />`,
  lateElements: `<late-input v-bind="register('first')" /><late-input v-bind="register('second')" />`,
  choices: `<select v-bind="register('city')">
      <option v-for="city in isChanged ? ['Rome', 'Milan'] : ['Bergen', 'Oslo']" :key="city">{{ city }}</option>
    </select>${change}`,
  time: text("time", `type="time"`),
  month: text("month", `type="month"`),
  day: text("day", `type="date"`),
  upload: text("photo", `type="file"`),
  noRows: `<p v-bind="errorProps('tags')">{{ errors.tags }}</p>${text("word", `style="margin-top: 200vh"`)}`,
  login: text() + text("password", `type="password"`),
  required: `${text()}<input type="radio" v-bind="register('size', 's')" /><input type="hidden" v-bind="register('token')" />`,
  restored: `${text()}<input type="checkbox" v-bind="register('agree')" />
    <select v-bind="register('role')"><option>admin</option><option>guest</option></select>`,
  offPage: `${text()}<input type="checkbox" disabled v-bind="register('agree')" />
    <input type="hidden" v-bind="register('tags')" /><input v-bind="register('vatId')" />`,
  intent,
  postedIntent: intent,
  dialog: cancellable,
  dialogOnly: cancellable,
  loaded: `<input v-for="row in rows" :key="row.key" v-bind="register(row.name + '.name')" />
    <button type="button" @click="append({ name: 'New' })">Add</button>`,
};

const setups = {
  controlled: (form) => ({ word: useField(form, "word") }),
  loaded(form) {
    const order = (probe.order = ref({ items: [{ name: "Tea" }] }));
    const items = useFieldArray(form, "items");
    watchEffect(() => form.reset(order.value));
    return items;
  },
};

export function vueCase(name) {
  const { schema, options, attributes } = caseOf(name);
  return {
    components,
    compilerOptions: { isCustomElement: (tag) => tag.includes("-") },
    setup() {
      const form = useReliantForm(schema, options);
      onMounted(() => (probe.store = form.store));
      return { ...form, ...setups[name]?.(form), attributes, isChanged: ref(false) };
    },
    template: `<form v-bind="{ ...formProps, ...attributes }" ${name === "stoppedReset" ? "@reset.stop" : ""}>
      ${bodies[name] ?? text()}
      <button>Submit</button><button type="reset">Reset</button>
    </form>`,
  };
}
