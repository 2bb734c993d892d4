// The figures of the handout and the answers, computed by the reference.

import type { Figure } from "@dragonet/harness/lab";
import { derive } from "@dragonet/labs/10-grammar-transforms/judge/derive";
import { cfg, readGrammar, readGrammarFile } from "@dragonet/language";
import { conflictsFigure, conflictsOf } from "../../grammar/analysis.ts";
import type { Scheme } from "../src/draft.ts";
import * as lab from "../src/index.ts";
import { CONDITIONAL, HIDDEN, INDIRECT, OPERATORS, TWO_LEVELS } from "../views/examples.ts";
import { grammarFigure } from "../views/history.ts";
import { withTrees } from "../views/trees.ts";
import { readDeclarations, readPrefixValue } from "./declarations.ts";

const DIFFERENCE = "E ::= E '-' T | T ; T ::= 'n' ;";

const DECLARATIONS = `infixl 5 :<:
infixr 6 :>:
data T = T :<: T | T :>: T | Box T | C`;

function code(caption: string, text: string): Figure {
  return { kind: "code", language: "text", caption, text };
}

/** A grammar with its actions, and under it what the transformation makes of it. */
function change(caption: string, text: string, transform: (scheme: Scheme) => Scheme): Figure {
  const { scheme } = withTrees(readGrammar(text));
  return code(caption, [scheme, transform(scheme)].map(cfg.showGrammar).join("\n\n// becomes\n\n"));
}

function sameTrees(): Figure {
  const { scheme, templates } = withTrees(readGrammar(DIFFERENCE));
  const all = derive(lab.withoutLeftRecursion(scheme), templates, 5)?.all ?? [];
  const rows = all.map(({ sentence, tree }) => [sentence, tree]).sort();
  const caption = "The new rules recur on the right, and the trees still lean to the left.";
  return { kind: "table", caption, header: ["Sentence", "Tree"], rows };
}

function printed(): Figure {
  const declarations = readDeclarations(DECLARATIONS);
  const print = lab.derivePrinter(declarations);
  const values = [
    ":<: :<: C C C",
    ":<: C :<: C C",
    ":>: :<: C C C",
    ":<: Box C :>: C C",
    "Box Box C",
  ];
  const rows = values.map((text) => [text, print(readPrefixValue(text.split(" "), declarations))]);
  const header = ["Value, with constructors first", "Text"];
  return { kind: "table", caption: "Only the parentheses that are needed.", header, rows };
}

function leftOver(text: string, transform: (scheme: Scheme) => Scheme): Figure {
  const grammar = cfg.withoutActions(transform(readGrammar(text)));
  return conflictsFigure(grammar, conflictsOf(grammar));
}

function blowUp(): Figure {
  const rows = [2, 4, 8].map((count) => {
    const scheme = readGrammar(`S ::= ${"N ".repeat(count)} 'x' ; N ::= 'n' | ε ;`);
    return [
      String(count),
      String(lab.withoutEmpty(withTrees(scheme).scheme).productions.length - 1),
    ];
  });
  return { kind: "table", caption: "The bodies of S.", header: ["k", "Bodies"], rows };
}

export const figures: Record<string, () => Figure> = {
  actions: () =>
    grammarFigure("Each action builds a node.", withTrees(readGrammar(DIFFERENCE)).scheme),
  useless: () =>
    change(
      "A is lost only once B is.",
      "S ::= A B | 's' ; A ::= 'a' ; B ::= 'b' B ;",
      lab.withoutUseless,
    ),
  factor: () => change("The actions stay at the ends.", CONDITIONAL, lab.factored),
  direct: () => change("Direct left recursion.", DIFFERENCE, lab.withoutLeftRecursion),
  trees: sameTrees,
  indirect: () => change("A is written out in B.", INDIRECT, lab.withoutLeftRecursion),
  empty: () => change("The left recursion comes out of hiding.", HIDDEN, lab.withoutEmpty),
  precedence: () =>
    change("+ and - are loosest, then *, and ^ associates to the right.", OPERATORS, (scheme) =>
      lab.grouped(scheme, readGrammarFile(OPERATORS).precedence),
    ),
  corner: () => change("13 nonterminals and 20 productions.", TWO_LEVELS, lab.byLeftCorners),
  "corner-conflict": () => leftOver(TWO_LEVELS, lab.byLeftCorners),
  declarations: () => code("A declaration, as cases write it.", DECLARATIONS),
  printed,
  "answer-list": () =>
    change(
      "The same trees.",
      "L ::= L ',' X | L ';' X | X ; X ::= 'x' ;",
      lab.withoutLeftRecursion,
    ),
  "answer-else": () => leftOver(CONDITIONAL, lab.factored),
  "answer-empty": blowUp,
};
