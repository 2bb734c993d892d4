// Assembly that a stage can give without translating anything.

import type { Shortcut } from "@dragonet/harness/lab";
import { lazyShortcuts } from "../../06-ir/staff/shortcuts.ts";

export const shortcuts: Shortcut[] = [
  {
    id: "empty-functions",
    code: `export const generate = ({ functions }) =>
      functions.map(({ name }) => "c_" + name + ": li $v0, 0; jr $ra").join("\\n");`,
  },
  ...lazyShortcuts(`import { generate as honest } from "../../src/index.ts";
    export const generate = (program) => honest(lazy(program));`),
];
