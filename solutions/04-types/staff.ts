import { preparer, type Staff } from "@dragonet/harness/lab";
import {
  constants,
  declarations,
  equivalence,
  errors,
  expressions,
  statements,
} from "@dragonet/labs/04-types/lab";
import { figures } from "./staff/figures.ts";
import { gaps } from "./staff/gaps.ts";
import { generators } from "./staff/generators/index.ts";
import { mistakes } from "./staff/mistakes.ts";
import { prepareEquivalence, prepareErrors, prepareTree } from "./staff/prepare.ts";
import { shortcuts } from "./staff/shortcuts.ts";

export default {
  preparers: [
    preparer(equivalence, prepareEquivalence),
    ...[declarations, expressions, constants, statements].map((part) =>
      preparer(part, prepareTree),
    ),
    preparer(errors, prepareErrors),
  ],
  generators,
  mistakes,
  gaps,
  shortcuts,
  figures,
} satisfies Staff;
