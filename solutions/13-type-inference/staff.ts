import type { Staff } from "@dragonet/harness/lab";
import { figures } from "./staff/figures.ts";
import { mistakes } from "./staff/mistakes.ts";
import { preparers } from "./staff/preparers.ts";

export default { preparers, mistakes, figures } satisfies Staff;
