// Lab 1 with one topic left undone, and answers that dodge it altogether.
//
// The automata, the longest match, positions and words have no gap, since every token needs them.

import { type Gap, type Shortcut, unwritten } from "@dragonet/harness/lab";

export const gaps: Gap[] = [
  {
    topics: ["scan/recovery"],
    edits: [
      {
        file: "scanner.ts",
        find: "const last = matches.at(-1);",
        replace:
          'if (!match.rule) throw new Error("nothing matches");\nconst last = matches.at(-1);',
      },
    ],
  },
  {
    topics: ["tokens/comments"],
    edits: [
      { file: "c/rules.ts", find: "'skip block-comment", replace: "// " },
      { file: "c/rules.ts", find: "'token unclosed-comment", replace: "// " },
    ],
  },
  {
    topics: ["tokens/numbers"],
    edits: [
      unwritten("c/numbers.ts", "readInteger"),
      unwritten("c/numbers.ts", "readFloating"),
      { file: "c/rules.ts", find: "'token bad-number", replace: "// " },
    ],
  },
  { topics: ["tokens/literals"], edits: [unwritten("c/literals.ts", "contents")] },
  { topics: ["tokens/directives"], edits: [unwritten("c/directives.ts", "readDirective")] },
  {
    // The lexer gives up at its first error.
    topics: ["tokens/recovery"],
    edits: [
      {
        file: "c/tokenize.ts",
        find: "else result.diagnostics.push(",
        replace:
          "else if (/^(stray|unclosed-(s|ch))/.test(item.code)) throw new Error(item.message);\nelse result.diagnostics.push(",
      },
    ],
  },
];

const END = `function end(source) {
  const lines = source.split(/\\r\\n|\\r|\\n/);
  const { length } = source;
  const span = { start: length, end: length, line: lines.length, column: lines.at(-1).length + 1 };
  return { kind: "end", text: "", span };
}`;

const FIRST = "{ start: 0, end: 1, line: 1, column: 1 }";
const STRAY = `{ code: "stray-character", span: ${FIRST}, message: "no" }`;

export const shortcuts: Shortcut[] = [
  {
    id: "reject-everything",
    code: `${END}
      const dead = { start: 0, states: [{ edges: [], epsilon: [], accepts: null }] };
      export const buildNfa = () => dead;
      export const buildDfa = () => dead;
      export const scan = (_, text) => [{ rule: null, text, span: { ...${FIRST}, end: text.length } }];
      export const tokenize = (source) => ({ tokens: [end(source)], diagnostics: [${STRAY}] });`,
  },
  {
    id: "accept-everything",
    code: `${END}
      const edges = [{ low: 0, high: 0xffff, to: 0 }];
      export const buildNfa = () => ({ start: 0, states: [{ edges, epsilon: [], accepts: 0 }] });
      export const buildDfa = buildNfa;
      export const scan = ({ rules }, text) =>
        [{ rule: rules[0].name, text, span: { ...${FIRST}, end: text.length } }];
      export const tokenize = (source) => ({ tokens: [end(source)], diagnostics: [] });`,
  },
  {
    id: "empty-answers",
    code: `export const buildNfa = () => ({ start: 0, states: [{ edges: [], epsilon: [], accepts: 0 }] });
      export const buildDfa = buildNfa;
      export const scan = () => [];
      export const tokenize = () => ({ tokens: [], diagnostics: [] });`,
  },
  {
    id: "dfa-is-the-nfa",
    parts: ["dfa"],
    code: `export const buildDfa = ({ start, states }) =>
      ({ start, states: states.map(({ edges, accepts }) => ({ edges, accepts })) });`,
  },
  {
    id: "a-lexeme-for-each-character",
    parts: ["scan"],
    code: `import { Positions } from "../../src/positions.ts";
      export const scan = ({ rules }, source) => source.split("").map((text, at) =>
        ({ rule: rules[0].name, text, span: new Positions(source).span(at, at + 1) }));`,
  },
  {
    id: "always-one-more-error",
    parts: ["tokens"],
    code: `import { tokenize as real } from "../../src/index.ts";
      export function tokenize(source) {
        const { tokens, diagnostics } = real(source);
        return { tokens, diagnostics: [...diagnostics, ${STRAY}] };
      }`,
  },
  {
    id: "errors-without-tokens",
    parts: ["tokens"],
    code: `import { tokenize as real } from "../../src/index.ts";
      export function tokenize(source) {
        const { tokens, diagnostics } = real(source);
        return { tokens: tokens.slice(-1), diagnostics };
      }`,
  },
];
