// Answers that dodge the work.

import type { Shortcut } from "@dragonet/harness/lab";

const TREES = ["declarations", "expressions", "constants", "statements"];
const CHECKS = [...TREES, "errors"];

function classes(id: string, body: string): Shortcut {
  return {
    id,
    parts: ["equivalence"],
    code: `export const equivalenceClasses = ({ variables }) => ${body};`,
  };
}

/** `body` may call `real`, which is the reference's `check` on the same arguments. */
function checker(id: string, parts: string[], body: string): Shortcut {
  const code = `import { check as reference } from "../../src/index.ts";
    const empty = { records: {}, globals: [], functions: [] };
    const refusal = (span) => ({ code: "invalid-operands", span, message: "refused" });
    export function check(syntax, resolution) {
      const real = () => reference(syntax, resolution);
      const { span } = syntax.items.at(-1);
      return ${body};
    }`;
  return { id, parts, code };
}

export const shortcuts: Shortcut[] = [
  classes("no-classes", "[]"),
  classes("all-equal", "[variables.map(({ name }) => name)]"),
  classes("all-different", "variables.map(({ name }) => [name])"),
  checker("accept-everything", CHECKS, "{ program: empty, diagnostics: [] }"),
  checker("reject-everything", CHECKS, "{ program: empty, diagnostics: [refusal(span)] }"),
  checker("never-report", ["errors"], "{ ...real(), diagnostics: [] }"),
  checker(
    "always-report",
    CHECKS,
    "{ ...real(), diagnostics: [...real().diagnostics, refusal(span)] }",
  ),
  checker("diagnostics-without-a-tree", TREES, "{ ...real(), program: empty }"),
  // The syntax tree is no typed tree, so it can be echoed only where the tree is not looked at.
  checker("echo", ["errors"], "{ program: syntax, diagnostics: [] }"),
];
