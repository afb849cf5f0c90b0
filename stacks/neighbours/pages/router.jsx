import { createBrowserRouter, Form, RouterProvider, useActionData, useFetcher } from "react-router";
import { name, props } from "../../support/address.js";
import { mount, useTestedForm } from "../../support/mountReact.jsx";
import { initialValues, Post } from "./post.js";
import { signUp } from "./signUp.js";

async function action({ request }) {
  const response = await fetch("/save", { method: "POST", body: await request.formData() });
  return response.text();
}

function SignUp({ schema, fetches }) {
  const form = useTestedForm(signUp[schema]);
  const fetcher = useFetcher();
  const answer = useActionData();
  const RouterForm = fetches ? fetcher.Form : Form;
  return (
    <RouterForm method="post" {...form.formProps}>
      <input aria-label="Name" {...form.register("name")} />
      <p {...form.errorProps("name")}>{form.errors.name}</p>
      <button name="button" value="send">
        Send
      </button>
      <output>{answer ?? fetcher.data}</output>
    </RouterForm>
  );
}

function PostForm() {
  const form = useTestedForm(Post, { initialValues });
  return (
    <Form method="post" {...form.formProps}>
      <input aria-label="Summary" {...form.register("summary")} />
      <p {...form.errorProps("summary")}>{form.errors.summary}</p>
      <input aria-label="Pinned" type="checkbox" disabled {...form.register("pinned")} />
      <button name="intent" value="draft">
        Save a draft
      </button>
      <button name="intent" value="publish">
        Publish
      </button>
      <output>{useActionData()}</output>
    </Form>
  );
}

const element = name === "Post" ? <PostForm /> : <SignUp {...props} />;
const router = createBrowserRouter([{ path: "/", action, element }]);

mount({ [name]: () => <RouterProvider router={router} /> });
