import { Interface } from "reliant-type";
import "reliant-type/adapter";
import { de } from "reliant-type/locales";
import "reliant-type/react";
import "reliant-type/schema";

const Account = Interface({ email: "email" }, { locale: de });
globalThis.verdicts = ["ada@example.com", "ada"].map((email) => Account.is({ email }));
