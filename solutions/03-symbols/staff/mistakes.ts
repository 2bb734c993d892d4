import type { Mistake } from "@dragonet/harness/lab";

export const mistakes: Mistake[] = [
  {
    id: "hash-adds-characters",
    description: "The hash is a sum, so names with the same letters collide.",
    topic: "hash/spread",
    edits: [
      {
        file: "hash.ts",
        find: "Math.imul(hash ^ name.charCodeAt(at), 0x01000193)",
        replace: "hash + name.charCodeAt(at)",
      },
    ],
  },
  {
    id: "local-sees-outer-scopes",
    description: "`lookupLocal` does not ask which scope the binding is in.",
    topic: "table/nesting",
    edits: [{ file: "table.ts", find: "top?.scope === this.home(space)", replace: "top" }],
  },
  {
    id: "struct-keeps-inner-tags",
    description: "A tag that is declared inside a struct goes out of sight with its members.",
    topic: "bindings/tags",
    edits: [{ file: "table.ts", find: 'record: ["member"]', replace: 'record: ["member", "tag"]' }],
  },
  {
    id: "initialiser-before-name",
    description: "A variable is declared after its initialiser has been resolved.",
    topic: "bindings/blocks",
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
  {
    id: "body-has-its-own-scope",
    description: "A function's body is a scope inside that of the parameters.",
    topic: "errors/redeclared",
    edits: [
      {
        file: "statements.ts",
        find: "resolveBody(context, definition.body)",
        replace: "resolveBlock(context, definition.body)",
      },
    ],
  },
  {
    id: "lone-struct-is-a-mention",
    description: "`struct s;` in a block finds the outer tag, when it should hide it.",
    topic: "bindings/tags",
    edits: [{ file: "declarations.ts", find: "declarators.length === 0", replace: "false" }],
  },
  {
    id: "block-function-is-new",
    description: "A function that is declared in a block gets a symbol of its own.",
    topic: "bindings/linkage",
    edits: [{ file: "linkage.ts", find: "local ?? linked", replace: "local" }],
  },
  {
    id: "undeclared-every-time",
    description: "Every use of an undeclared name is reported.",
    topic: "errors/undeclared",
    edits: [{ file: "names.ts", find: "context.undeclared.add(name.text);", replace: "" }],
  },
  {
    id: "loop-flag",
    description: "The end of an inner loop is taken for the end of all loops.",
    topic: "errors/jumps",
    edits: [{ file: "statements.ts", find: "context.loops--", replace: "context.loops = 0" }],
  },
  {
    id: "switch-is-a-loop",
    description: "A `continue` is allowed in a `switch` that no loop encloses.",
    topic: "errors/switch",
    edits: [{ file: "statements.ts", find: 'statement.kind === "continue" || ', replace: "" }],
  },
];
