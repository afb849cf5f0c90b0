import i18next from "i18next";
import { initReactI18next, useTranslation } from "react-i18next";
import { Interface } from "reliant-type";
import { FieldError, useReliantForm } from "reliant-type/react";

void i18next.use(initReactI18next).init({
  lng: "en",
  // React shows a message as text, so i18next need not escape it.
  interpolation: { escapeValue: false },
  resources: {
    en: { translation: { quantity: "Quantity", coupon: "Coupon", expired: "That coupon has expired" } },
    de: {
      translation: {
        quantity: "Menge",
        coupon: "Gutschein",
        expired: "Dieser Gutschein ist abgelaufen",
        too_small: { value: "Mindestens {{min}}" },
      },
    },
  },
});

const Order = Interface({ quantity: "int(5,)", coupon: "string" }).rule(
  "coupon",
  (code) => code !== "OLD" || "expired",
);

export function Translated() {
  const { t, i18n } = useTranslation();
  const form = useReliantForm(Order, {
    locale: i18n.language,
    translate({ code, message, measure, min, max }) {
      const key = code === "custom" ? message : measure ? `${code}.${measure}` : code;
      return i18n.exists(key) ? t(key, { min, max }) : undefined;
    },
  });
  return (
    <form {...form.formProps}>
      <input aria-label={t("quantity")} {...form.register("quantity")} />
      <FieldError form={form} name="quantity" />
      <input aria-label={t("coupon")} {...form.register("coupon")} />
      <FieldError form={form} name="coupon" />
      <button type="button" onClick={() => i18n.changeLanguage("de")}>
        Deutsch
      </button>
    </form>
  );
}
