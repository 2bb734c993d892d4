import type { Staff } from "@dragonet/harness/lab";
import { dfaPreparer, nfaPreparer } from "./staff/automata.ts";
import { figures } from "./staff/figures.ts";
import { gaps, shortcuts } from "./staff/gaps.ts";
import { generators } from "./staff/generators/index.ts";
import { mistakes } from "./staff/mistakes.ts";
import { scanPreparer, tokensPreparer } from "./staff/streams.ts";

export default {
  preparers: [nfaPreparer, dfaPreparer, scanPreparer, tokensPreparer],
  generators,
  mistakes,
  gaps,
  shortcuts,
  figures,
} satisfies Staff;
