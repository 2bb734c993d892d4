// Time is counted, not clocked, so that a busy machine never changes a verdict.
//
// Every loop iteration and every call spends one step. Once the budget is spent, each further step
// throws, and so does entering a `catch` or `finally` block: nothing can carry on.

import { type Node, parse } from "acorn";
import { simple } from "acorn-walk";
import MagicString from "magic-string";
import { GUEST } from "./protocol.ts";

/** Returns a script whose value is a `CountedProgram`. `code` must declare `exportsName`. */
export function addStepCounter(code: string, exportsName: string): string {
  const steps = unusedName(code);
  // The parameter hides the guest, which could otherwise be asked for a new budget.
  return `(function (${GUEST}) { "use strict"; let ${steps} = 0;
    function ${steps}Spent() { throw new RangeError("out of steps"); }
    return {
      setBudget: (budget) => { ${steps} = budget; },
      remaining: () => ${steps},
      load: () => (function () {\n${insertSteps(code, steps)}\nreturn ${exportsName}; })(),
    };
  })()`;
}

/** With `eval` and `with` both off, a variable that code does not name is out of its reach. */
function unusedName(code: string): string {
  let name = "$steps";
  for (let suffix = 0; code.includes(name); suffix++) name = `$steps${suffix}_`;
  return name;
}

function insertSteps(code: string, steps: string): string {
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
  return text.toString();
}
