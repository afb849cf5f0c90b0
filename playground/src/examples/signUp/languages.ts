// Reliant translates its own messages. The words here are the application's, and their
// translations are model-written.
import type { Locale } from "reliant-type";
import { de, es, fr, ja, pt } from "reliant-type/locales";

const english = {
  username: "Username",
  email: "Email",
  password: "Password",
  confirmPassword: "Password again",
  kind: "Account type",
  personal: "Personal",
  business: "Business",
  vatId: "VAT number",
  submit: "Create account",
  taken: "That name is taken",
  differ: "The passwords differ",
};

export type Words = typeof english;

function language(name: string, locale: Locale | "en", words: Words) {
  const tag = typeof locale === "string" ? locale : locale.tag;
  const messages = {
    username: { custom: words.taken },
    confirmPassword: { custom: words.differ },
  };
  return { name, tag, words, options: { locale, messages } };
}

export type Language = ReturnType<typeof language>;

export const languages = [
  language("English", "en", english),
  language("Deutsch", de, {
    username: "Benutzername",
    email: "E-Mail",
    password: "Passwort",
    confirmPassword: "Passwort wiederholen",
    kind: "Kontoart",
    personal: "Privat",
    business: "Geschäftlich",
    vatId: "USt-IdNr.",
    submit: "Konto erstellen",
    taken: "Dieser Name ist vergeben",
    differ: "Die Passwörter stimmen nicht überein",
  }),
  language("Español", es, {
    username: "Nombre de usuario",
    email: "Correo electrónico",
    password: "Contraseña",
    confirmPassword: "Repetir contraseña",
    kind: "Tipo de cuenta",
    personal: "Personal",
    business: "Empresa",
    vatId: "NIF-IVA",
    submit: "Crear cuenta",
    taken: "Ese nombre ya está en uso",
    differ: "Las contraseñas no coinciden",
  }),
  language("Français", fr, {
    username: "Nom d’utilisateur",
    email: "E-mail",
    password: "Mot de passe",
    confirmPassword: "Confirmation",
    kind: "Type de compte",
    personal: "Particulier",
    business: "Entreprise",
    vatId: "Numéro de TVA",
    submit: "Créer le compte",
    taken: "Ce nom est déjà pris",
    differ: "Les mots de passe sont différents",
  }),
  language("Português", pt, {
    username: "Nome de usuário",
    email: "E-mail",
    password: "Senha",
    confirmPassword: "Repetir senha",
    kind: "Tipo de conta",
    personal: "Pessoal",
    business: "Empresa",
    vatId: "Número fiscal",
    submit: "Criar conta",
    taken: "Esse nome já está em uso",
    differ: "As senhas não coincidem",
  }),
  language("日本語", ja, {
    username: "ユーザー名",
    email: "メールアドレス",
    password: "パスワード",
    confirmPassword: "パスワード（確認）",
    kind: "アカウントの種類",
    personal: "個人",
    business: "法人",
    vatId: "VAT番号",
    submit: "アカウントを作成",
    taken: "この名前はすでに使われています",
    differ: "パスワードが一致しません",
  }),
] as const;
