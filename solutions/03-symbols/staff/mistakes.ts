// Bugs that students write in lab 3, in the order of the lab's parts.

import { type Mistake, mistake } from "@dragonet/harness/lab";

const TABLE = "The resolver runs on the student's own table.";

export const mistakes: Mistake[] = [
  mistake(
    "hash-adds-characters",
    "Your hash is a sum, so names with the same letters collide.",
    "hash/spread",
    ["hash.ts", "Math.imul(hash ^ name.charCodeAt(at), 0x01000193)", "hash + name.charCodeAt(at)"],
  ),
  mistake(
    "hash-shifts-characters-out",
    "Your hash shifts its bits left, so only the last few characters of a name count.",
    "hash/spread",
    [
      "hash.ts",
      "Math.imul(hash ^ name.charCodeAt(at), 0x01000193)",
      "(hash << 5) + name.charCodeAt(at)",
    ],
  ),
  mistake(
    "equal-hashes-are-equal-names",
    "Your table takes two names with the same hash for one name.",
    "table/flat",
    ["hash.ts", "entry.name === name", "hashName(entry.name) === hashName(name)"],
  ),
  {
    id: "symbol-zero-is-lost",
    description: "Your look-up takes symbol 0 for no symbol.",
    topic: "table/flat",
    spreads: TABLE,
    edits: [{ file: "table.ts", find: "?.symbol ?? null", replace: "?.symbol || null" }],
  },
  {
    id: "local-sees-outer-scopes",
    description: "Your `lookupLocal` also finds names of outer scopes.",
    topic: "table/nesting",
    spreads: TABLE,
    edits: [{ file: "table.ts", find: "top?.scope === this.home(space)", replace: "top" }],
  },
  mistake(
    "local-means-the-current-scope",
    "Your `lookupLocal` looks in the current scope, and not in the home of the name space.",
    "table/spaces",
    ["table.ts", "top?.scope === this.home(space)", "top?.scope === this.current.id"],
  ),
  mistake(
    "reopen-reverses-bindings",
    "When a scope that declared a name twice is reopened, the earlier binding comes back.",
    "table/tree",
    [
      "table.ts",
      "binding of this.current.bindings)",
      "binding of this.current.bindings.toReversed())",
    ],
  ),
  {
    id: "reopened-scope-is-empty",
    description: "Leaving a scope forgets its names, so they do not come back when it is reopened.",
    topic: "table/tree",
    spreads: TABLE,
    edits: [
      {
        file: "table.ts",
        find: "{ stack } of this.current.bindings)",
        replace: "{ stack } of this.current.bindings.splice(0))",
      },
    ],
  },
  {
    id: "pointer-result-is-no-function",
    description:
      "You take `int *f(void)` for a variable, by reading its declarator from the wrong end.",
    topic: "bindings/globals",
    spreads: "A function that returns a pointer is common in whole programs.",
    edits: [
      {
        file: "declarations.ts",
        find: 'derivations[0]?.kind === "function"',
        replace: 'derivations.at(-1)?.kind === "function"',
      },
    ],
  },
  {
    id: "result-sees-parameters",
    description: "The part of a function's declarator after its parameters can see them.",
    topic: "bindings/functions",
    edits: [
      { file: "statements.ts", find: "  resolveDerivations(context, returned);\n", replace: "" },
      {
        file: "statements.ts",
        find: "table.reopen(locals);",
        replace: "table.reopen(locals);\nresolveDerivations(context, returned);",
      },
    ],
  },
  {
    id: "initialiser-before-name",
    description: "Your variable comes into sight after its initialiser, and not before it.",
    topic: "bindings/blocks",
    spreads: "Whole programs write `p = malloc(sizeof *p)` in initialisers.",
    edits: [
      {
        file: "declarations.ts",
        find: "    if (initializer) resolveInitializer(context, initializer);\n",
        replace: "",
      },
      {
        file: "declarations.ts",
        find: "declareName(context, specifiers,",
        replace:
          "if (initializer) resolveInitializer(context, initializer);\ndeclareName(context, specifiers,",
      },
    ],
  },
  mistake(
    "do-condition-sees-the-body",
    "The condition of your `do` can see what its body declares.",
    "bindings/blocks",
    [
      "statements.ts",
      '  resolveLoopBody(context, statement.body);\n  if (statement.kind === "do")',
      '  context.loops++;\n  if (statement.body.kind === "block") resolveItems(context, statement.body);\n  else resolveBlock(context, statement.body);\n  context.loops--;\n  if (statement.kind === "do")',
    ],
  ),
  {
    id: "for-shares-with-its-body",
    description:
      "Your `for` and its body share one scope, so the body cannot hide the loop's variable.",
    topic: "bindings/blocks",
    spreads: "Whole programs have loops whose bodies declare something.",
    edits: [
      {
        file: "statements.ts",
        find: "  resolveLoopBody(context, body);",
        replace:
          '  context.loops++;\n  if (body.kind === "block") resolveItems(context, body);\n  else resolveBlock(context, body);\n  context.loops--;',
      },
    ],
  },
  mistake(
    "struct-keeps-inner-tags",
    "A tag that is declared inside a struct goes out of sight with its members.",
    "bindings/tags",
    [
      "declarations.ts",
      'context.inScope("record", () => resolveMembers(context, members));',
      'context.inScope("block", () => context.inScope("record", () => resolveMembers(context, members)));',
    ],
  ),
  mistake(
    "lone-struct-is-a-mention",
    "Your `struct s;` in a block finds the outer tag, when it should hide it.",
    "bindings/tags",
    ["declarations.ts", "declarators.length === 0", "false"],
  ),
  mistake(
    "unbraced-arm-is-no-block",
    "A statement directly inside an `if` or a loop has no scope of its own unless it has braces.",
    "bindings/tags",
    [
      "statements.ts",
      '  context.table.enter("block");\n  if (statement.kind === "block") resolveItems',
      '  if (statement.kind !== "block") return resolveStatement(context, statement);\n  context.table.enter("block");\n  if (statement.kind === "block") resolveItems',
    ],
  ),
  {
    id: "block-function-is-new",
    description: "A function that is declared in a block gets a symbol of its own.",
    topic: "bindings/linkage",
    edits: [
      {
        file: "linkage.ts",
        find: "const earlier = local ?? linked;",
        replace: "const earlier = local ?? (linked?.kind === kind ? null : linked);",
      },
      {
        file: "linkage.ts",
        find: "earlier !== linked)",
        replace: '(!linked || earlier.kind === "parameter"))',
      },
    ],
  },
  mistake(
    "library-only-when-first",
    "A library function that the program declared before its header is not marked `library`.",
    "bindings/linkage",
    ["linkage.ts", "if (symbol) symbol.library", "if (symbol && !earlier) symbol.library"],
  ),
  {
    id: "second-include-declares-again",
    description: "A constant such as `NULL` gets a new symbol from each header that has it.",
    topic: "bindings/linkage",
    spreads: "Whole programs include several headers.",
    edits: [{ file: "linkage.ts", find: "!context.macros.has(text)", replace: "true" }],
  },
  mistake(
    "undeclared-every-time",
    "You report every use of an undeclared name, and not only the first.",
    "errors/undeclared",
    ["names.ts", "context.undeclared.add(name.text);", ""],
  ),
  mistake(
    "undeclared-once-in-a-program",
    "You report an undeclared name once in the program, and not once in each function.",
    "errors/undeclared",
    ["statements.ts", "context.undeclared = new Set();", ""],
  ),
  mistake(
    "report-declares-the-name",
    "Reporting an undeclared name declares it, so that its real declaration then clashes.",
    "errors/undeclared",
    [
      "names.ts",
      "    reportUndeclared(context, name);",
      '    reportUndeclared(context, name);\n    context.declare("ordinary", name, "variable");',
    ],
  ),
  {
    id: "body-has-its-own-scope",
    description:
      "A function's body is a scope inside that of its parameters, though the two should be one.",
    topic: "bindings/functions",
    spreads: "Nearly every program has a function with both parameters and locals.",
    edits: [
      {
        file: "statements.ts",
        find: "resolveBody(context, definition.body)",
        replace: "resolveBlock(context, definition.body)",
      },
    ],
  },
  mistake(
    "parameter-is-another-kind",
    "A local with the name of a parameter is reported as `different-kind`, and not as `redeclared`.",
    "errors/redeclared",
    ["names.ts", ' || (kind === "variable" && earlier.kind === "parameter")', ""],
  ),
  {
    id: "tag-defined-at-its-end",
    description:
      "Your tag counts as defined only from its closing brace, so it can be defined again inside itself.",
    topic: "errors/tags",
    edits: [
      { file: "declarations.ts", find: 'members ? "defined" : alone', replace: "members || alone" },
      {
        file: "declarations.ts",
        find: 'if (members) context.inScope("record", () => resolveMembers(context, members));',
        replace:
          'if (members) context.inScope("record", () => resolveMembers(context, members));\nif (members && tag && context.lookupLocal("tag", tag.text)?.kind === keyword) resolveTag(context, tag, keyword, "defined");',
      },
    ],
  },
  mistake(
    "second-initialiser-is-allowed",
    "You let a global variable have two initialisers.",
    "errors/redefined",
    ["linkage.ts", "if (defines) define", 'if (defines && kind === "function") define'],
  ),
  mistake(
    "clash-only-in-one-scope",
    "You miss a clash between a global variable and a function that is declared in a block.",
    "errors/linkage",
    [
      "linkage.ts",
      "const earlier = local ?? linked;",
      "const earlier = local ?? (linked?.kind === kind ? linked : null);",
    ],
  ),
  mistake(
    "loop-flag",
    "You take the end of an inner loop for the end of all loops.",
    "errors/jumps",
    ["statements.ts", "context.loops--", "context.loops = 0"],
  ),
  mistake(
    "loop-never-ends",
    "A `break` or a `continue` is allowed anywhere after a loop has begun, even once it has ended.",
    "errors/jumps",
    ["statements.ts", "context.loops--;", ""],
  ),
  mistake(
    "switch-is-a-loop",
    "You allow a `continue` in a `switch` that no loop encloses.",
    "errors/switch",
    ["statements.ts", 'statement.kind === "continue" || ', ""],
  ),
];
