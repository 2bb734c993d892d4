import { type Mistake, mistake } from "@dragonet/harness/lab";

const inEvaluators: Mistake[] = [
  mistake(
    "direction-unchecked",
    "You let a production define an attribute that is not one of its outputs.",
    "check/directions",
    ["evaluator/check.ts", 'definitions > 0 ? "wrong-direction" : null', "null"],
  ),
  mistake(
    "locals-need-no-rule",
    "You do not report a local that has no rule.",
    "check/definitions",
    [
      "evaluator/check.ts",
      'return "missing";',
      'return attribute.direction === "local" ? null : "missing";',
    ],
  ),
  mistake(
    "attribute-before-child",
    "You report an unknown attribute where it is the child that does not exist.",
    "check/names",
    ["evaluator/check.ts", 'return "unknown-child"', 'return "unknown-attribute"'],
  ),
  mistake(
    "edges-backwards",
    "Your edges run from an instance to what it reads, which is the wrong way round.",
    "graph/edges",
    [
      "evaluator/graph.ts",
      "from: graph.instance(read), to: graph.instance(id)",
      "from: graph.instance(id), to: graph.instance(read)",
    ],
  ),
  mistake(
    "read-twice-counted-once",
    "When a rule reads one instance twice, your count of what it waits for goes wrong.",
    "topological/values",
    ["evaluator/topological.ts", "for (const read of reads)", "for (const read of new Set(reads))"],
  ),
  mistake(
    "cycle-with-tail",
    "When evaluation is stuck, you report the way to a cycle as part of it.",
    "topological/cycles",
    ["evaluator/cycle.ts", "cycleFrom(graph, [...path], id)", "cycleFrom(graph, [...path], stuck)"],
  ),
  mistake(
    "whole-stack-is-cycle",
    "You report the whole path from the goal, and not only the part that is a cycle.",
    "demand/cycles",
    ["evaluator/demand.ts", "[...path, id], needed)", "[...path, id], goal)"],
  ),
  mistake(
    "goal-runs-again",
    "You run a goal's rule even if an earlier goal has given it its value.",
    "demand/laziness",
    ["evaluator/demand.ts", "if (!graph.hasValue(goal)) path.push(goal);", "path.push(goal);"],
  ),
  {
    ...mistake(
      "zero-is-unset",
      "You take a value such as 0 for one that has not been evaluated.",
      "demand/values",
      [
        "evaluator/graph.ts",
        "this.valueAt(site, place) === undefined",
        "!this.valueAt(site, place)",
      ],
    ),
    spreads: "Every aspect of C runs on this evaluator, and has values that are 0 or null.",
  },
  mistake(
    "one-try-per-stop",
    "A stop leaves for the next sweep what has only just become ready.",
    "passes/stops",
    ["evaluator/passes.ts", "while (runReady(graph, due))", "if (runReady(graph, due))"],
  ),
  mistake(
    "results-at-any-stop",
    "You define a node's synthesized attributes before its last child has been visited.",
    "passes/stops",
    [
      "evaluator/passes.ts",
      "dueAt(graph, node, child);",
      'dueAt(graph, node, child).concat(child ? graph.instancesOf(node, "synthesized") : []);',
    ],
  ),
  mistake(
    "own-result-is-early",
    "You let a child's inherited attribute read that same child's synthesized ones.",
    "classes/siblings",
    [
      "evaluator/classify.ts",
      'if (!canDefine(names(child, "inherited"))) return false;',
      `for (const name of names(child, "synthesized")) known.add(name);
      if (!canDefine(names(child, "inherited"))) return false;`,
    ],
  ),
  mistake(
    "locals-forgotten",
    "You do not let an inherited attribute read a local.",
    "classes/indirect",
    ["evaluator/classify.ts", "new Set([...locals, ...needed])", "new Set(needed)"],
  ),
];

const inTables: Mistake[] = [
  mistake("do-is-no-loop", "You forget that `do` is a loop too.", "jumps/single", [
    "c/jumps.ts",
    'C.do.rule(enclosing.of("body"), [], (loop) => loop.id),',
    "",
  ]),
  mistake(
    "break-skips-switch",
    "Your `break` in a switch leaves the loop around it.",
    "jumps/switch",
    [
      "c/jumps.ts",
      'C.switch.rule(breakable.of("body"), [], ({ id }) => id),',
      'C.switch.rule(breakable.of("body"), [breakable], (outer, { id }) => outer ?? id),',
    ],
  ),
  mistake("unaligned", "You pack variables with no padding between them.", "frames/alignment", [
    "c/frames.ts",
    "alignUp(free, alignmentOf(type, records))",
    "free",
  ]),
  mistake(
    "frame-ends-early",
    "You size a frame by the last free offset, though an inner block reached higher.",
    "frames/scopes",
    [
      "c/frames.ts",
      "copy(C.block, freeAfter, freeBefore),",
      'copy(C.block, freeAfter, freeBefore), copy(C.block, peak, freeAfter.of("body")),',
    ],
  ),
  mistake(
    "goto-shares-space",
    "You let blocks share space in a function that has a label.",
    "frames/goto",
    ["c/frames.ts", "labelsOf(node).length > 0", "false"],
  ),
  mistake(
    "cast-keeps-value",
    "You fold a conversion without wrapping its value into the new type.",
    "constants/conversions",
    ["c/constants.ts", "convertNumber(operand, node)", "operand"],
  ),
  mistake(
    "and-ignores-unknown",
    "You fold `&&` when only one side is known, though that side does not decide it.",
    "constants/choices",
    ["c/constants.ts", "left === null || left === 0 ? left : right", "right ?? left"],
  ),
  mistake(
    "truth-is-the-operand",
    "You fold `&&` and `||` to one of their operands, and not to 0 or 1.",
    "constants/choices",
    ["c/constants.ts", "value === null ? null : Number(value !== 0)", "value"],
  ),
  mistake(
    "address-in-char",
    "You accept an address that is converted to `char` as a constant.",
    "statics/errors",
    ["c/statics.ts", "sizeOf(type, records) === ADDRESS_SIZE ? known : null", "known"],
  ),
  mistake(
    "member-at-start",
    "You give a member the address of its whole struct.",
    "statics/addresses",
    ["c/statics.ts", "advance(object, offset)", "object"],
  ),
  mistake(
    "both-arms-needed",
    "You refuse a `?:` in an initialiser because of the arm that it does not pick.",
    "statics/numbers",
    ["c/statics.ts", "condition && (isTrue", "condition && consequent && alternative && (isTrue"],
  ),
];

const inWarnings: Mistake[] = [
  mistake("exit-comes-back", "You let a path go on after a call of `exit`.", "returns/branches", [
    "c/returns.ts",
    "C.exit.rule(ways, [], () => NONE),",
    "",
  ]),
  mistake("dead-break-counts", "You count a `break` that no path reaches.", "returns/loops", [
    "c/returns.ts",
    "| rest : first;",
    "| rest : first | (rest & BREAKS);",
  ]),
  mistake(
    "continue-misses-test",
    "You forget that `continue` leads to the condition of a `do`.",
    "returns/loops",
    ["c/returns.ts", "return body & (COMPLETES | CONTINUES) ?", "return body & COMPLETES ?"],
  ),
  mistake(
    "switch-always-enters",
    "You forget that a path goes past a switch that has no `default`.",
    "returns/switch",
    ["c/returns.ts", "(hasDefault ? NONE : COMPLETES)", "NONE"],
  ),
  mistake(
    "set-in-own-initialiser",
    "You take a local to be set already inside its own initialiser.",
    "unset/straight",
    [
      "c/unset.ts",
      "(unset, { symbol }) => add(unset, symbol)",
      "(unset, { symbol, initializer }) => (initializer ? unset : add(unset, symbol))",
    ],
  ),
  mistake(
    "return-goes-on",
    "What is unset at a `return` stays unset in the code after it.",
    "unset/branches",
    ["c/unset.ts", "[C.break, C.continue, C.return, C.exit]", "[C.break, C.continue]"],
  ),
  mistake(
    "continue-skips-step",
    "You forget that `continue` leads to the step of a `for`.",
    "unset/loops",
    ["c/unset.ts", 'C.loop.rule(before.of("step"), endOfBody, union),', ""],
  ),
  mistake(
    "body-always-runs",
    "You assume that the body of a `while` or a `for` runs at least once.",
    "unset/loops",
    [
      "c/unset.ts",
      '[ifFalse.of("condition"), atBreak.of("body")]',
      '[after.of("body"), atBreak.of("body")]',
    ],
  ),
  mistake(
    "and-always-runs",
    "You assume that the right side of `&&` has run, even where the left was false.",
    "unset/conditions",
    [
      "c/unset.ts",
      'C.and.rule(ifFalse, [ifFalse.of("left"), ifFalse.of("right")], union),',
      'copy(C.and, ifFalse, ifFalse.of("right")),',
    ],
  ),
];

export const mistakes: Mistake[] = [...inEvaluators, ...inTables, ...inWarnings];
