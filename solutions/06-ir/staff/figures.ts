// The figures of the handout and its answers: pieces of C, with what the reference makes of each.

import type { Figure } from "@dragonet/harness/lab";
import { required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { printInstruction, printProgram } from "@dragonet/tac/text";
import { graph } from "../../drawing.ts";
import { generatorInput } from "../../inputs.ts";

const SEARCH = `int find(int *a, int n, int key) {
  int i = 0;
  while (i < n && a[i] != key)
    i++;
  return i;
}`;

export const figures: Record<string, () => Figure> = {
  "first-function": () =>
    listing(
      "A parameter, a local and a return.",
      "int area(int r) {\n  int square = r * r;\n  return 3 * square;\n}",
    ),
  "compound-assignment": () =>
    listing(
      "The address of the element is worked out once, and used by both the load and the store.",
      "int f(int y);\nvoid add(int *x, int y, int z) {\n  x[f(y)] += z;\n}",
    ),
  "short-circuit": () => listing("The condition is two branches, and never a value.", SEARCH),
  "flow-graph": () => flowGraph("The flow graph of the same function.", SEARCH),
  strides: () =>
    listing(
      "A row is 40 bytes and an element is 4. Only the element is loaded.",
      "int b[8][10];\nint at(int i, int j) {\n  return b[i][j];\n}",
    ),
  initialisers: () =>
    listing(
      "A global's initialiser is data, and a local's is code.",
      'int a[] = {3, 5, 7};\nchar *s = "hi";\nvoid f(void) {\n  int big[100000] = {1};\n}',
    ),
  "answer-condition": () =>
    flowGraph(
      "Three tests, and no truth value in a temporary.",
      "int f(int a, int b, int c, int d) { if (!(a < b) || (c && d)) return 1; return 0; }",
    ),
  "answer-once": () =>
    listing("One increment, and one address.", "void f(int *a, int i) {\n  a[i++] += 2;\n}"),
  "answer-member": () =>
    listing(
      "The strides are 20 and 4.",
      "struct s { char tag; int v[4]; } t[10];\nint f(int i, int j) {\n  return t[i].v[j];\n}",
    ),
  "answer-narrow": () =>
    listing(
      "Where the types went.",
      "int f(char c, unsigned u) {\n  c += 100;\n  return c / 2 + c / u;\n}",
    ),
  "answer-loop": () =>
    flowGraph(
      "`continue` leads to the step.",
      "int f(int n) { int s = 0; for (; n; n--) { if (n & 1) continue; s += n; } return s; }",
    ),
};

/** The C as a comment, and then its code without the line numbers. */
function listing(caption: string, source: string): Figure {
  const lines = source.split("\n");
  const code = printProgram(...generatorInput(source)).replace(/^ {2}line \d+\n/gm, "");
  const text = `${lines.map((line) => `// ${line}\n`).join("")}\n${code}`;
  return { kind: "code", caption, language: "tac", text };
}

function flowGraph(caption: string, source: string): Figure {
  const blocks = basicBlocks(required(generatorInput(source)[0].functions[0], "function").body);
  const statements = blocks.flatMap((block, index) => {
    const text = block.map((instruction) => `${printInstruction(instruction)}\\l`).join("");
    const last = required(block.at(-1), "instruction");
    const lines = [`b${index} [label="${text}"]`];
    if (last.op === "jump" || last.op === "branch") {
      const target = blocks.findIndex(
        ([first]) => first?.op === "label" && first.label === last.label,
      );
      lines.push(`b${index} -> b${target}`);
    }
    if (last.op !== "jump" && last.op !== "return") lines.push(`b${index} -> b${index + 1}`);
    return lines;
  });
  return graph(caption, ["node [shape=box, fontname=monospace]", ...statements]);
}

function basicBlocks(body: tac.Instruction[]): tac.Instruction[][] {
  const blocks: tac.Instruction[][] = [[]];
  for (const instruction of body) {
    if (instruction.op === "label") blocks.push([]);
    blocks.at(-1)?.push(instruction);
    if (["jump", "branch", "return"].includes(instruction.op)) blocks.push([]);
  }
  return blocks.filter((block) => block.length > 0);
}
