// The page is React. These give the other forms an element of their own inside it.
import { useEffect, useRef, useState, type ComponentProps } from "react";
import { mount, unmount } from "svelte";
import { fromStore, writable } from "svelte/store";
import { createApp, h, shallowRef } from "vue";
import markup from "../examples/signUp/page.html?raw";
import { bindSignUp } from "../examples/signUp/page";
import type { SignUp } from "../examples/signUp/SignUp";
import SvelteForm from "../examples/signUp/SignUp.svelte";
import VueForm from "../examples/signUp/SignUp.vue";
import { useInspector } from "./inspection";

type Props = ComponentProps<typeof SignUp>;
type PlainPage = ReturnType<typeof bindSignUp>;
type Store = PlainPage["form"]["store"];

export function VueSignUp({ language, save }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const [store, setStore] = useState<Store>();
  const [latest] = useState(() => shallowRef({ language, onSave: save }));

  useEffect(() => {
    latest.value = { language, onSave: save };
  }, [latest, language, save]);

  useEffect(() => {
    const form = shallowRef<InstanceType<typeof VueForm>>();
    const app = createApp(() => h(VueForm, { ...latest.value, ref: form }));
    app.mount(host.current!);
    setStore(form.value!.store);
    return () => app.unmount();
  }, [latest]);

  useInspector(store);
  return <div ref={host} />;
}

export function SvelteSignUp({ language, save }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const [store, setStore] = useState<Store>();
  const [latest] = useState(() => fromStore(writable({ language, save })));

  useEffect(() => {
    latest.current = { language, save };
  }, [latest, language, save]);

  useEffect(() => {
    const props: Props = {
      get language() {
        return latest.current.language;
      },
      save: (account) => latest.current.save(account),
    };
    const form = mount(SvelteForm, { target: host.current!, props });
    setStore(form.store);
    return () => void unmount(form);
  }, [latest]);

  useInspector(store);
  return <div ref={host} />;
}

export function PlainSignUp({ language, save }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const [page, setPage] = useState<PlainPage>();

  useEffect(() => {
    host.current!.innerHTML = markup;
    const bound = bindSignUp(host.current!.querySelector("form")!, save);
    setPage(bound);
    return bound.form.destroy;
  }, [save]);

  useEffect(() => page?.setLanguage(language), [page, language]);

  useInspector(page?.form.store);
  return <div ref={host} />;
}
