// A small course and made-up results, so that the site can be tested without grading anything.

import { reportAddress, reportLink } from "../site/src/reports/seal.ts";

export const MARKUP = `<img src=x onerror="document.title='owned'"><b class="injected">bold</b>`;
export const CORE = [
  "01-lexer",
  "02-parser",
  "03-symbols",
  "04-types",
  "05-attributes",
  "06-ir",
  "07-mips",
];
const SECRET = "a secret that is long enough to be one";

const WORKBENCH = `export default {
  title: "Word workbench",
  summary: "Type some words.",
  inputs: { words: "Words", banned: "Banned word" },
  examples: [
    { name: "Three words", texts: { words: "one two three", banned: "four" } },
    { name: "Endless", texts: { words: "forever", banned: "four" } },
  ],
  views: [
    { title: "Chain", show({ words, banned }) {
      while (words === "forever");
      if (words === "crash") throw new Error("no chain today");
      const start = words.indexOf(banned);
      const span = { start, end: start + banned.length };
      if (start >= 0) return [{ kind: "problem", input: "words", message: banned + " is banned", span }];
      const dot = "digraph { rankdir=LR " + words.split(" ").map((word) => JSON.stringify(word)).join(" -> ") + " one [class=marked] }";
      return [{ kind: "note", text: words }, { kind: "graph", caption: "The chain", dot }];
    } },
    { title: "Steps", show: ({ words }) => [{ kind: "steps", caption: "Reading", steps: words.split(" ").map((word) => ({
      text: "Read " + word,
      figures: [{ kind: "table", caption: "Its length", header: ["Word", "Letters"], rows: [[word, "" + word.length]] }],
    })) }] },
  ],
};`;

/** A lab of the course's own, with a workbench and answers. */
export function writeLab(write, id, workbench = WORKBENCH) {
  const parts = [{ id: "count", title: "Counting", points: 5, export: "count" }];
  const figures = `{ arrow: () => ({ kind: "graph", caption: "An arrow", dot: "digraph { a -> b }" }) }`;
  write(
    `course/labs/${id}/lab.ts`,
    `export default ${JSON.stringify({ title: "Words", summary: "Count words.", parts })}`,
  );
  write(
    `course/labs/${id}/README.md`,
    "# Lab 90: Words\n\n<!-- parts -->\n\n## Exercises\n\nWhat is a zeugma?\n",
  );
  write(
    `course/solutions/${id}/staff.ts`,
    `export default { preparers: [], mistakes: [], figures: ${figures} }`,
  );
  write(`course/solutions/${id}/src/index.ts`, "export const count = () => 0;");
  write(`course/solutions/${id}/workbench.ts`, workbench);
  const link = `[the exercise](../../labs/${id}/README.md#exercises)`;
  write(
    `course/solutions/${id}/answers.md`,
    `# Answers for lab 90\n\nFor ${link}: a staff-only yoke.\n\n<!-- figure: arrow -->\n`,
  );
}

export function writeCourse(write, labs, released = labs) {
  const entries = labs.map(
    (id) => `  - { id: ${id}, due: 2027-07-01 23:59, releaseReference: ${released.includes(id)} }`,
  );
  const top = "title: Compilers & <Co>\ntimeZone: America/New_York\nlate: { percentPerDay: 10 }";
  write("course/secret", SECRET);
  return write("course/course.yaml", `${top}\nlabs:\n${entries.join("\n")}\n`);
}

/** From the root of the site. */
export function linkOf(id) {
  return reportLink(reportAddress(SECRET, id));
}

const passed = (id, hidden, more) => ({ id, hidden, verdict: "passed", ...more });
const failed = (id, hidden, message, more) => ({
  id,
  hidden,
  verdict: "wrong-result",
  detail: {
    path: `${id}.c`,
    message,
    logs: message,
    span: { start: 8, end: 11, line: 1, column: 9 },
  },
  ...more,
});

function labsOf(message) {
  const numbers = [
    passed("tokens/numbers/a", true),
    failed("tokens/numbers/unseen", true, "a hidden message"),
    failed("tokens/numbers/octal", false, message),
    passed("tokens/numbers/float", true, { extra: true }),
  ];
  const parts = [
    {
      id: "nfa",
      title: "To an NFA",
      score: 40,
      max: 40,
      topics: [{ id: "basics", cases: [passed("nfa/basics/a", true)] }],
    },
    {
      id: "tokens",
      title: "The tokens of C",
      score: 30,
      max: 60,
      topics: [{ id: "numbers", cases: numbers }],
    },
  ];
  return [
    {
      id: "01-lexer",
      title: "The lexer",
      score: 74,
      max: 100,
      extra: { score: 4, max: 10 },
      parts,
    },
    {
      id: "02-parser",
      title: "The parser",
      score: 0,
      max: 100,
      problem: `src/index.ts:3: ${message}`,
      parts: [],
    },
  ];
}

export function writeResults(write) {
  const messages = new Map([
    ["student-a", "token 4: expected the value 8, but got 10"],
    [MARKUP, MARKUP],
  ]);
  const files = Array.from(messages, ([id, message], index) => {
    const file = `results/submissions/${index}.json`;
    write(
      `out/${file}`,
      JSON.stringify({ format: 1, id, status: "graded", labs: labsOf(message) }),
    );
    return file;
  });
  const sources = {
    "tokens/numbers/octal.c": `int n = 010;\n// ${MARKUP}\n`,
    "tokens/numbers/unseen.c": "int u = 077; // a hidden input\n",
  };
  const run = {
    format: 1,
    isolation: "process",
    submissions: [...messages.keys()],
    files,
    sources,
  };
  const origin = { labs: CORE.slice(0, 2), course: { folder: null, fingerprint: "" }, ledger: "" };
  write("out/results/run.json", JSON.stringify({ ...run, ...origin }));
  write("out/.dragonet", "");
}
