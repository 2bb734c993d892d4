import type { Staff } from "@dragonet/harness/lab";
import { figures } from "./staff/figures.ts";
import { frontEndPreparers } from "./staff/front-ends.ts";
import { mistakes } from "./staff/mistakes.ts";
import { modulePreparers } from "./staff/modules.ts";

export default {
  preparers: [...modulePreparers, ...frontEndPreparers],
  mistakes,
  figures,
} satisfies Staff;
