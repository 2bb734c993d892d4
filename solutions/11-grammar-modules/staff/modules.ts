// A case is a file of modules. Its comments give what a person can work out:
//
//   // accept: a b        one tree              // refuse: a a        none
//   // twice: a + a + a   two trees             // cycle: M.X imports K.Y
//   // induces: M.X ::= 'a' K.Y | ε ;           all the productions of a name
//
// In the part `characters` an input is text, in which \n ends a line. For the other parts the judge
// also gets a sentence through each production, some random ones, slips in those, and sentences of
// grammars that are nearly right.

import {
  type CaseFile,
  compareFacts,
  type Prepared,
  type Preparer,
  preparer,
} from "@dragonet/harness/lab";
import { MANY, TreeCounter } from "@dragonet/labs/11-grammar-modules/judge/count-trees";
import {
  type ExpectedGrammar,
  importsOf,
  MAX_STEPS,
  type Probe,
} from "@dragonet/labs/11-grammar-modules/judge/grammars";
import * as lab from "@dragonet/labs/11-grammar-modules/lab";
import { cfg, type modular, readGrammarFile, readModules, required } from "@dragonet/language";
import { shortestYields } from "../../02-parser/src/ll1/examples.ts";
import { wordsOf } from "../../02-parser/staff/grammars.ts";
import { confirm, lines } from "../../09-general-parsing/staff/prepare.ts";
import { flatten } from "../src/index.ts";
import { charactersOf } from "../src/modules/plain.ts";

type Level = "words" | "characters";

const STATED = [
  ["refuse", 0],
  ["accept", 1],
  ["twice", 2],
] as const;
const MAX_DRAWN_LENGTH = 14;
const DRAWN = 6;

/** The text after a label, where `\n` is a new line and `␣` is a space that an editor would trim. */
export function texts(label: string, file: CaseFile): string[] {
  return lines(label, file).map((text) => text.replaceAll("\\n", "\n").replaceAll("␣", " "));
}

function modulesPreparer(part: lab.FlattenPart, level: Level): Preparer {
  return preparer(part, (file): Prepared<ExpectedGrammar> => {
    const specification = readModules(file.text);
    const args = [specification, level];
    const result = flatten(specification, level);
    if (result.kind === "cycle") {
      const imports = lines("cycle", file);
      confirm(compareFacts(importsOf(result.path), imports));
      return { args, expected: { kind: "cycle", imports } };
    }
    const { grammar } = result;
    confirmInduced(file, grammar);
    const stated = STATED.flatMap(([label, trees]) =>
      texts(label, file).map((text): Probe => {
        return {
          text,
          trees,
          tokens: level === "words" ? wordsOf(text) : charactersOf(text, grammar),
        };
      }),
    );
    if (!stated.some(({ trees }) => trees > 0) || !stated.some(({ trees }) => trees === 0)) {
      throw new Error("the case needs an `// accept:` line and a `// refuse:` line");
    }
    confirm(part.judge(result, { kind: "grammar", probes: stated }));
    const drawn = level === "words" ? drawProbes(specification, grammar) : [];
    return { args, expected: { kind: "grammar", probes: [...stated, ...drawn] } };
  });
}

function confirmInduced(file: CaseFile, grammar: cfg.Grammar): void {
  const rules = cfg.rulesOf(grammar);
  for (const line of lines("induces", file)) {
    const [{ name, alternatives }] = readGrammarFile(line).rules;
    const stated = alternatives.map(({ items }) =>
      cfg.showBody(items.filter((item) => "name" in item)),
    );
    confirm(compareFacts((rules.get(name) ?? []).map(cfg.showBody), stated));
  }
}

/** What the modules would mean if every import were of one kind, or nothing were deleted. */
function rivalsOf({ start, modules }: modular.Specification): cfg.Grammar[] {
  const changes: ((module: modular.Module) => modular.Module)[] = [
    ...(["reference", "recursive"] as const).map((mode) => (module: modular.Module) => {
      return { ...module, imports: module.imports.map((one) => ({ ...one, mode })) };
    }),
    (module: modular.Module) => ({ ...module, deleters: [] }),
  ];
  return changes
    .map((change) => flatten({ start, modules: modules.map(change) }, "words"))
    .flatMap((result) => (result.kind === "grammar" ? result.grammar : []));
}

function drawProbes(specification: modular.Specification, grammar: cfg.Grammar): Probe[] {
  // The Park-Miller generator. Its seed is fixed, so a case is always the same.
  let seed = 1;
  const below = (bound: number): number => {
    seed = (seed * 48271) % 2147483647;
    return seed % bound;
  };
  const own = drawSentences(grammar, below);
  const slips = own.map((tokens) => {
    const other = own[below(own.length)] ?? [];
    const at = below(other.length + 1);
    return tokens.toSpliced(below(tokens.length + 1), below(2), ...other.slice(at, at + 1));
  });
  const rivals = rivalsOf(specification).flatMap((rival) => drawSentences(rival, below));

  const counter = new TreeCounter(grammar, MAX_STEPS / 3);
  const probesOf = (inputs: string[][]): Probe[] =>
    [...new Map(inputs.map((tokens) => [tokens.join(" "), tokens]))].map(([text, tokens]) => {
      return {
        text,
        tokens,
        trees: required(counter.count(tokens), "count: the case is too large"),
      };
    });
  const refused = probesOf(rivals).filter(({ trees }) => trees === 0);
  return [...probesOf([...covering(grammar), ...own, ...slips]), ...refused.slice(0, DRAWN)]
    .filter(({ trees }) => trees < MANY)
    .sort((one, other) => one.tokens.length - other.tokens.length);
}

/** A short sentence through each production that is in any. */
function covering(grammar: cfg.Grammar): string[][] {
  const yields = shortestYields(grammar);
  const rules = cfg.rulesOf(grammar);
  const sentences: string[][] = [];
  const contexts = new Map<string, [string[], string[]]>([[grammar.start, [[], []]]]);
  for (const [head, [before, after]] of contexts) {
    for (const body of rules.get(head) ?? []) {
      const pieces = body.map(({ kind, name }) =>
        kind === "terminal" ? [name] : yields.get(name),
      );
      if (!pieces.every((piece) => piece !== undefined)) continue;
      sentences.push([before, ...pieces, after].flat());
      body.forEach(({ kind, name }, at) => {
        if (kind === "terminal" || contexts.has(name)) return;
        contexts.set(name, [
          [before, ...pieces.slice(0, at)].flat(),
          [...pieces.slice(at + 1), after].flat(),
        ]);
      });
    }
  }
  return sentences;
}

function drawSentences(grammar: cfg.Grammar, below: (bound: number) => number): string[][] {
  const rules = cfg.rulesOf(grammar);
  const found = new Map<string, string[]>();
  for (let attempt = 0; attempt < 20 * DRAWN && found.size < DRAWN; attempt++) {
    const tokens: string[] = [];
    const stack: cfg.GrammarSymbol[] = [{ kind: "nonterminal", name: grammar.start }];
    for (let steps = 0; stack.length > 0 && steps < 100; steps++) {
      const top = required(stack.pop(), "symbol");
      const bodies = rules.get(top.name) ?? [];
      if (top.kind === "terminal") tokens.push(top.name);
      else
        for (const symbol of (bodies[below(bodies.length)] ?? [top]).toReversed())
          stack.push(symbol);
    }
    if (stack.length === 0 && tokens.length <= MAX_DRAWN_LENGTH)
      found.set(tokens.join(" "), tokens);
  }
  return [...found.values()];
}

export const modulePreparers = [
  modulesPreparer(lab.importsPart, "words"),
  modulesPreparer(lab.whitespacePart, "words"),
  modulesPreparer(lab.charactersPart, "characters"),
];
