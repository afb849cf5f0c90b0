import { mount } from "../../support/mountReact.jsx";
import { inProfileForm } from "./inProfileForm.jsx";
import { ReactSelect } from "./ReactSelect.tsx";

mount({ "react-select": inProfileForm(ReactSelect) });
