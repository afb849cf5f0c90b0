import { version } from "react";
import { expect, test } from "vitest";
import "./fieldError";
import "./fields";
import "./hooks";
import "./kits";
import "./renders";
import "./activity";

test("this is React 19", () => expect(version).toMatch(/^19\./));
