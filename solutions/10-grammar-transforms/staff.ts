import type { Staff } from "@dragonet/harness/lab";
import { answerPreparers } from "./staff/answers.ts";
import { figures } from "./staff/figures.ts";
import { grammarPreparers } from "./staff/grammars.ts";
import { mistakes } from "./staff/mistakes.ts";

export default {
  preparers: [...grammarPreparers, ...answerPreparers],
  mistakes,
  figures,
} satisfies Staff;
