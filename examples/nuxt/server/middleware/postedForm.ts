// Without JavaScript the browser posts the form to the page itself, which then renders with the answer.
export default defineEventHandler(async (event) => {
  if (event.method === "POST" && getRequestURL(event).pathname === "/") {
    event.context.answer = book(await readFormData(event));
  }
});
