import { mount } from "../../support/mountReact.jsx";
import { inProfileForm } from "./inProfileForm.jsx";
import { AntDesign } from "./AntDesign.tsx";

mount({ "Ant Design": inProfileForm(AntDesign) });
