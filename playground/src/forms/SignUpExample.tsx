import { useState } from "react";
import { languages, type Language } from "../examples/signUp/languages";
import { SignUp } from "../examples/signUp/SignUp";
import { Segmented } from "../ui/Segmented";
import { PlainSignUp, SvelteSignUp, VueSignUp } from "./hosts";
import { sourcesOf } from "./sources";
import { Workbench } from "./Workbench";

const signUpSources = (...own: string[]) =>
  sourcesOf("signUp/schema.ts", ...own, "signUp/api.ts", "signUp/languages.ts");

const frameworks = [
  { name: "React", Form: SignUp, files: signUpSources("signUp/SignUp.tsx", "Input.tsx") },
  { name: "Vue", Form: VueSignUp, files: signUpSources("signUp/SignUp.vue", "Input.vue") },
  { name: "Svelte", Form: SvelteSignUp, files: signUpSources("signUp/SignUp.svelte", "Input.svelte") },
  { name: "Plain DOM", Form: PlainSignUp, files: signUpSources("signUp/page.ts", "signUp/page.html") },
];

export function SignUpExample() {
  const [framework, setFramework] = useState(frameworks[0]!);
  const [language, setLanguage] = useState<Language>(languages[0]);

  const tools = (
    <>
      <Segmented
        label="Framework"
        options={frameworks}
        value={framework}
        textOf={({ name }) => name}
        onChange={setFramework}
      />
      <select
        className="small"
        aria-label="Language"
        value={language.name}
        onChange={(event) => setLanguage(languages[event.target.selectedIndex]!)}
      >
        {languages.map(({ name, tag }) => (
          <option key={name} lang={tag}>
            {name}
          </option>
        ))}
      </select>
    </>
  );

  return (
    <Workbench
      title="Sign-up"
      draftKey="sign-up"
      hint="Try the name “ada”, which is taken. Mistype the first password, then mend it. Pick a business account."
      tools={tools}
      lang={language.tag}
      files={framework.files}
    >
      {(save) => <framework.Form language={language} save={save} />}
    </Workbench>
  );
}
