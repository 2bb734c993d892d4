// Time is counted, not clocked, so that a busy machine never changes a verdict.
//
// Every loop iteration and every call spends one step. Once the budget is spent, each further step
// throws, and so does entering a `catch` or `finally` block: nothing can carry on.

import { type Node, parse } from "acorn";
import { simple } from "acorn-walk";
import MagicString, { type SourceMapSegment } from "magic-string";
import { GUEST, SCRIPT } from "./protocol.ts";
import type { Position } from "./trace.ts";

interface Counted {
  /** Its value is a `CountedProgram`. */
  script: string;
  /** Where a position of the script was in the code. Null if it is in the counter itself. */
  uncounted(position: Position): Position | null;
}

/** `code` must declare `exportsName`. */
export function addStepCounter(code: string, exportsName: string): Counted {
  const steps = unusedName(code);
  // The parameter hides the guest, which could otherwise be asked for a new budget. The first
  // error is thrown again and again, since its stack shows where the budget ran out.
  const head = `(function (${GUEST}) { "use strict"; let ${steps} = 0, ${steps}Error;
    function ${steps}Spent() { throw ${steps}Error ??= new RangeError("out of steps"); }
    return {
      setBudget: (budget) => { ${steps} = budget; ${steps}Error = undefined; },
      remaining: () => ${steps},
      load: () => (function () {\n`;
  const tail = `\nreturn ${exportsName}; })() }; })()\n//# sourceURL=${SCRIPT}`;
  const counted = insertSteps(code, steps);
  const headLines = head.split("\n").length - 1;
  let segments: SourceMapSegment[][] | undefined;
  const uncounted = ({ line, column }: Position): Position | null => {
    if (!(line >= headLines)) return null;
    // One segment starts each stretch of a line between two insertions.
    segments ??= counted.generateDecodedMap().mappings;
    const [start, , from, offset] =
      segments[line - headLines]?.findLast(([at]) => at <= column) ?? [];
    if (start === undefined || from === undefined || offset === undefined) return null;
    return { line: from, column: offset + column - start };
  };
  return { script: head + counted.toString() + tail, uncounted };
}

/** With `eval` and `with` both off, a variable that code does not name is out of its reach. */
function unusedName(code: string): string {
  let name = "$steps";
  for (let suffix = 0; code.includes(name); suffix++) name = `$steps${suffix}_`;
  return name;
}

function insertSteps(code: string, steps: string): MagicString {
  const step = `--${steps} < 0 && ${steps}Spent()`;
  const text = new MagicString(code);
  const countStatement = (body: Node): void => {
    if (body.type === "BlockStatement") text.appendLeft(body.start + 1, `${step};`);
    else text.prependRight(body.start, `{${step};`).appendLeft(body.end, "}");
  };
  const countLoop = ({ body }: { body: Node }): void => countStatement(body);
  simple(parse(code, { ecmaVersion: "latest", sourceType: "module" }), {
    WhileStatement: countLoop,
    DoWhileStatement: countLoop,
    ForStatement: countLoop,
    ForInStatement: countLoop,
    ForOfStatement: countLoop,
    Function({ body }): void {
      if (body.type === "BlockStatement") countStatement(body);
      else text.prependRight(body.start, `(${step}, `).appendLeft(body.end, ")");
    },
    TryStatement({ handler, finalizer }): void {
      if (handler) countStatement(handler.body);
      if (finalizer) countStatement(finalizer);
    },
  });
  return text;
}
