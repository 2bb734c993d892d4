import type { Staff } from "@dragonet/harness/lab";
import { figures } from "./staff/figures.ts";
import { gaps } from "./staff/gaps.ts";
import { generators } from "./staff/generators/index.ts";
import { grammarPreparers } from "./staff/grammars.ts";
import { mistakes } from "./staff/mistakes.ts";
import { programPreparers } from "./staff/programs.ts";
import { shortcuts } from "./staff/shortcuts.ts";

export default {
  preparers: [...grammarPreparers, ...programPreparers],
  generators,
  mistakes,
  gaps,
  shortcuts,
  figures,
} satisfies Staff;
