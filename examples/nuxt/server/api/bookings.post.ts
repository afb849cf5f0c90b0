export default defineEventHandler(async (event) => book(await readFormData(event)));
