export default defineNuxtConfig({
  compatibilityDate: "2026-01-01",
  telemetry: false,
  devtools: { enabled: false },
  css: ["~/styles.css"],
  app: { head: { title: "Book tickets", htmlAttrs: { lang: "en" }, link: [{ rel: "icon", href: "data:," }] } },
});
