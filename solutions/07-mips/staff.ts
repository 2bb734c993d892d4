import { preparer, type Staff } from "@dragonet/harness/lab";
import {
  basics,
  control,
  convention,
  memory,
  operators,
  programs,
} from "@dragonet/labs/07-mips/lab";
import { figures } from "./staff/figures.ts";
import { gaps } from "./staff/gaps.ts";
import { generators } from "./staff/generators/index.ts";
import { mistakes } from "./staff/mistakes.ts";
import { prepare } from "./staff/prepare.ts";
import { shortcuts } from "./staff/shortcuts.ts";

const parts = [basics, operators, control, memory, convention, programs];

export default {
  preparers: parts.map((part) => preparer(part, prepare)),
  generators,
  mistakes,
  gaps,
  shortcuts,
  figures,
} satisfies Staff;
