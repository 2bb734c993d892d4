import type { Staff } from "@dragonet/harness/lab";
import { figures } from "./staff/figures.ts";
import { generators } from "./staff/generators/index.ts";
import { grammarPreparers } from "./staff/grammars.ts";
import { mistakes } from "./staff/mistakes.ts";
import { programPreparers } from "./staff/programs.ts";
import { schemePreparers } from "./staff/schemes.ts";

export default {
  preparers: [...grammarPreparers, ...schemePreparers, ...programPreparers],
  generators,
  mistakes,
  figures,
} satisfies Staff;
