// The figures of the handout and the answers.

import type { Figure } from "@dragonet/harness/lab";
import { cfg, readDescription, readModules, required } from "@dragonet/language";
import { diagnose, generate, parse } from "../src/index.ts";
import type { Goal } from "../src/runtime/tables.ts";
import { flattenChecked } from "../views/check-modules.ts";
import { emitTypes } from "../views/emit.ts";
import { CALCULATION, CALCULATOR, EMBEDDING, remainders, SLIPS } from "../views/examples.ts";
import { parseText, showOutline } from "../views/show.ts";

const LEVELS = "%nonassoc '<' ; %left '+' ; E ::= E '<' E #less | E '+' E #add | 'n' #n ;";

const CHAIN = `%module A ; S <=* B.S ; T ::= 'z' ;
%module B ; S ::= 'x' T U ; T ::= 'y' ; U <- C.U ;
%module C ; U ::= 'u' T ; T ::= 't' ;`;

function code(caption: string, text: string, language = "text"): Figure {
  return { kind: "code", language, caption, text };
}

function flattened(caption: string, text: string, wanted = /\./): Figure {
  const { grammar } = flattenChecked(readModules(text), "words");
  const nonterminals = grammar.nonterminals.filter((name) => wanted.test(name));
  return code(caption, cfg.showGrammar({ ...grammar, nonterminals }));
}

function verdicts(): Figure {
  const grammars = (["<-", "<="] as const).map(
    (arrow) => flattenChecked(readModules(remainders(arrow)), "characters").grammar,
  );
  const rows = ["a*b", "a%b", "a*b%c", "a+b%c"].map((text) => [
    text,
    ...grammars.map((grammar) => (parseText(grammar, text).outcome.accepted ? "yes" : "no")),
  ]);
  const caption = "Which texts are a Remainders.Sum.";
  return { kind: "table", caption, header: ["Text", "By reference", "By clone"], rows };
}

function showGoal(goal: Goal): string {
  if (goal.kind === "terminal") return goal.name;
  if (goal.kind === "nonterminal") return `⟨${goal.name}⟩`;
  return `#${goal.kind === "node" ? goal.name : goal.kind}`;
}

function table(caption: string, text: string): Figure {
  const rows = generate(readDescription(text)).parser.choices.flatMap(
    ({ name, cases, otherwise }) =>
      [...cases, ...(otherwise ? [{ on: ["any other"], goals: otherwise }] : [])].map(
        ({ on, goals }) => [name, on.join(" "), goals.map(showGoal).join(" ") || "ε"],
      ),
  );
  return { kind: "table", caption, header: ["Nonterminal", "On", "Becomes"], rows };
}

function errors(): Figure {
  const { problems } = required(diagnose(readDescription(CALCULATOR), [SLIPS])[0], "result");
  const rows = problems.map(({ message, span }) => {
    const line = SLIPS.slice(0, span.start).split("\n").length;
    return [String(line), SLIPS.split("\n")[line - 1] ?? "", message];
  });
  return {
    kind: "table",
    caption: "Four slips, four messages.",
    header: ["Line", "Text", "Error"],
    rows,
  };
}

export const figures: Record<string, () => Figure> = {
  remainders: () => code("A module that adds an operator to another.", remainders("<=")),
  "by-reference": () =>
    flattened("With <-, the bodies still lead into Arithmetic.", remainders("<-")),
  "by-clone": () => flattened("With <=, they lead back into Remainders.", remainders("<=")),
  verdicts,
  embedding: () => code("Braces group in Host, and are comments in Guest.", EMBEDDING),
  embedded: () =>
    flattened("The rules of Host. Brackets have been given names.", EMBEDDING, /^Host\.[^W]/),
  calculator: () => code("A whole language.", CALCULATOR),
  tree: () => {
    const { tree } = required(parse(readDescription(CALCULATOR), [CALCULATION])[0], "result");
    return code(`The tree of: ${CALCULATION.replace("\n", " ")}`, showOutline(tree));
  },
  types: () => {
    const types = emitTypes(generate(readDescription(CALCULATOR)).tree).split("\n\n");
    const shown = types.filter((text) => /type (Program|BinaryNode|PrintNode) /.test(text));
    return code("Some of the generated types.", shown.join("\n\n"), "typescript");
  },
  brackets: () => table("The table for S ::= 'a' { 'b' } [ 'c' ].", "S ::= 'a' { 'b' } [ 'c' ] ;"),
  climbing: () => table(`The table for ${LEVELS}`, LEVELS),
  errors,
  chain: () => code("Three modules.", CHAIN),
  "answer-chain": () => flattened("The flattened grammar.", CHAIN),
  "answer-climbing": () => {
    const text = "%prefix '-' ; %right '^' ; E ::= '-' E #negate | E '^' E #power | 'n' #n ;";
    return table("The table.", text);
  },
};
