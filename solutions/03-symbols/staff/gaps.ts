// Lab 3 with one topic left undone, and answers that dodge it altogether.
//
// Declaring, nesting, globals and functions have no gap, since every program needs them.

import { type Edit, type Gap, type Shortcut, unwritten } from "@dragonet/harness/lab";

/** These errors are never reported. */
function silent(...codes: string[]): Edit {
  const find = "this.diagnostics.push(";
  const replace = `if (!${JSON.stringify(codes)}.includes(code)) ${find}`;
  return { file: "context.ts", find, replace };
}

export const gaps: Gap[] = [
  {
    topics: ["hash/spread"],
    edits: [{ file: "hash.ts", find: "return hash >>> 0;", replace: "return 0;" }],
  },
  {
    // Every declaration goes into the current scope.
    topics: ["table/spaces"],
    edits: [
      {
        file: "table.ts",
        find: "of SPACES_HELD[kind]",
        replace: "of Object.values(SPACES_HELD).flat()",
      },
    ],
  },
  {
    // With no way back into a scope, a function's name is declared before its parameters.
    topics: ["table/tree"],
    edits: [
      unwritten("table.ts", "reopen"),
      {
        file: "statements.ts",
        find: `  const labels = table.enter("function");
  const locals = context.inScope("block", () => resolveParameters(context, parameters));
  table.leave();
`,
        replace: "",
      },
      { file: "statements.ts", find: "table.reopen(labels);", replace: 'table.enter("function");' },
      {
        file: "statements.ts",
        find: "table.reopen(locals);",
        replace: 'table.enter("block");\nresolveParameters(context, parameters);',
      },
    ],
  },
  {
    // A jump cannot be judged without the loops around it.
    topics: ["bindings/blocks", "errors/jumps"],
    edits: [unwritten("statements.ts", "resolveBlock")],
  },
  {
    topics: ["bindings/tags", "errors/tags"],
    edits: [unwritten("declarations.ts", "resolveRecord")],
  },
  {
    topics: ["bindings/linkage", "errors/linkage"],
    edits: [
      unwritten("linkage.ts", "declareHeader"),
      {
        file: "declarations.ts",
        find: ' || kind === "function" || isExtern',
        replace: " || isExtern",
      },
    ],
  },
  { topics: ["errors/undeclared"], edits: [silent("undeclared")] },
  {
    topics: ["errors/redeclared"],
    edits: [silent("redeclared", "duplicate-parameter")],
  },
  { topics: ["errors/redefined"], edits: [silent("redefined")] },
  {
    topics: ["errors/kinds"],
    edits: [silent("different-kind", "non-variable-in-for")],
  },
  { topics: ["errors/jumps"], edits: [silent("stray-break", "stray-continue")] },
];

const FILE_SCOPE = '{ id: 0, kind: "file", parent: null }';
const NOTHING = `{ symbols: {}, scopes: { 0: ${FILE_SCOPE} }, bindings: {} }`;
const UNDECLARED = '{ code: "undeclared", span: program.items[0].span, message: "no" }';

/** A table that keeps nothing, and gives this answer to every look-up. */
function tableGiving(answer: string): string {
  return `export const createTable = () => ({
    enter: () => 0, leave() {}, reopen() {}, declare() {}, home: () => 0,
    lookup: () => ${answer}, lookupLocal: () => ${answer}, scopes: () => [${FILE_SCOPE}],
  });`;
}

function hashing(id: string, hash: string): Shortcut {
  return {
    id,
    parts: ["hash"],
    code: `let calls = 0;\nexport const hashName = (name) => ${hash};`,
  };
}

export const shortcuts: Shortcut[] = [
  hashing("hash-is-the-length", "name.length"),
  hashing("hash-is-the-first-character", "name.charCodeAt(0)"),
  hashing("hash-is-a-counter", "calls++"),
  { id: "table-finds-nothing", parts: ["table"], code: tableGiving("null") },
  { id: "table-finds-everything", parts: ["table"], code: tableGiving("1") },
  {
    id: "accept-everything",
    parts: ["bindings", "errors"],
    code: `export const resolve = () => ({ resolution: ${NOTHING}, diagnostics: [] });`,
  },
  {
    id: "reject-everything",
    parts: ["bindings", "errors"],
    code: `export const resolve = (program) =>
      ({ resolution: ${NOTHING}, diagnostics: [${UNDECLARED}] });`,
  },
  {
    id: "never-reports",
    parts: ["errors"],
    code: `import { resolve as real } from "../../src/index.ts";
      export const resolve = (program) => ({ ...real(program), diagnostics: [] });`,
  },
  {
    id: "always-one-more-error",
    parts: ["bindings", "errors"],
    code: `import { resolve as real } from "../../src/index.ts";
      export function resolve(program) {
        const { resolution, diagnostics } = real(program);
        return { resolution, diagnostics: [...diagnostics, ${UNDECLARED}] };
      }`,
  },
  {
    id: "each-name-is-its-own-symbol",
    parts: ["bindings"],
    code: `import { resolve as real } from "../../src/index.ts";
      export function resolve(program) {
        const { symbols, scopes, bindings } = real(program).resolution;
        const own = { symbols: {}, scopes, bindings: {} };
        for (const [offset, symbol] of Object.entries(bindings)) {
          const id = Number(offset);
          own.symbols[id] = { ...symbols[symbol], id };
          own.bindings[id] = id;
        }
        return { resolution: own, diagnostics: [] };
      }`,
  },
];
