import type { Staff } from "@dragonet/harness/lab";
import { figures } from "./staff/figures.ts";
import { gaps, shortcuts } from "./staff/gaps.ts";
import { generators } from "./staff/generators/index.ts";
import { mistakes } from "./staff/mistakes.ts";
import { bindingsPreparer, errorsPreparer } from "./staff/programs.ts";
import { hashPreparer, tablePreparer } from "./staff/tables.ts";

export default {
  preparers: [hashPreparer, tablePreparer, bindingsPreparer, errorsPreparer],
  generators,
  mistakes,
  gaps,
  shortcuts,
  figures,
} satisfies Staff;
