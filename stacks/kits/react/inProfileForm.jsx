import { useTestedForm } from "../../support/mountReact.jsx";
import { initialValuesWithout } from "../fields.js";
import { Profile } from "../profile.ts";
import "../page.css";

export const inProfileForm = (Controls) =>
  function ProfileForm({ blank }) {
    const form = useTestedForm(Profile, { initialValues: initialValuesWithout(blank) });
    return (
      <form {...form.formProps} method="post">
        <Controls form={form} />
        <footer>
          <button>Send</button>
          <button type="reset">Reset</button>
        </footer>
      </form>
    );
  };
