import { mount } from "../../support/mountReact.jsx";
import { inProfileForm } from "./inProfileForm.jsx";
import { Mui } from "./Mui.tsx";

mount({ MUI: inProfileForm(Mui) });
