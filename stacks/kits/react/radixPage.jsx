import { mount } from "../../support/mountReact.jsx";
import { inProfileForm } from "./inProfileForm.jsx";
import { Radix } from "./Radix.tsx";

mount({ Radix: inProfileForm(Radix) });
