// One measurement for the grammar benchmarks, in a process of its own: `probe KIND SIZE` writes the
// CPU time of the work alone, in milliseconds, to stderr.

import { cfg, readGrammar } from "@dragonet/language";
import nearley from "nearley";
import { cGrammar } from "../../solutions/02-parser/src/c/grammar.ts";
import { TypedefNames } from "../../solutions/02-parser/src/c/typedef-names.ts";
import { parse, trees } from "../../solutions/09-general-parsing/src/index.ts";
import { runParser, verdictOf } from "../../solutions/09-general-parsing/src/recognise.ts";
import { compile } from "../../solutions/09-general-parsing/src/slots.ts";
import { MOST_AMBIGUOUS } from "../../solutions/09-general-parsing/views/examples.ts";
import { deriveReader } from "../../solutions/10-grammar-transforms/src/index.ts";
import {
  readDeclarations,
  readType,
} from "../../solutions/10-grammar-transforms/staff/declarations.ts";
import { parserInput } from "../../solutions/inputs.ts";
import { cpuTime } from "./measure.ts";
import { programOfLength } from "./program.ts";

/** Sets up for a size, and returns the work, which says whether it accepted its input. */
type Probe = (size: number) => () => boolean;

const ambiguous = cfg.withoutActions(readGrammar(MOST_AMBIGUOUS));
const bs = (size: number): string[] => Array.from({ length: size }, () => "b");

function recogniser(grammar: cfg.Grammar, tokens: string[]): () => boolean {
  const program = compile(grammar);
  return () => verdictOf(runParser(program, tokens)).accepted;
}

function reader(text: string): () => boolean {
  const declarations = "infixl 5 :<:\ninfixr 6 :>:\ndata T = T :<: T | T :>: T | C";
  const read = deriveReader(readDeclarations(declarations), readType("T"));
  return () => read(text) !== null;
}

const PROBES: Record<string, Probe> = {
  c(lines) {
    const [tokens] = parserInput(programOfLength(lines));
    const names = new TypedefNames();
    const terminals = tokens.slice(0, -1).map((token) => names.terminalOf(token, undefined));
    return recogniser(cfg.withoutActions(cGrammar().scheme), terminals);
  },
  recognise: (size) => recogniser(ambiguous, bs(size)),
  count: (size) => () => trees(ambiguous, parse(ambiguous, bs(size))) !== "0",
  nearley: (size) => () => {
    const ParserRules = ambiguous.productions.map(({ head, body }) => ({
      name: head,
      symbols: body.map(({ kind, name }) => (kind === "terminal" ? { literal: name } : name)),
    }));
    const grammar = nearley.Grammar.fromCompiled({ ParserRules, ParserStart: ambiguous.start });
    return new nearley.Parser(grammar).feed("b".repeat(size)).results.length > 0;
  },
  left: (size) => reader(`${"C :<: ".repeat(size - 1)}C`),
  right: (size) => reader(`${"C :>: ".repeat(size - 1)}C`),
};

const [kind = "", size] = process.argv.slice(2);
const work = PROBES[kind]?.(Number(size));
console.error(
  cpuTime(() => {
    if (!work?.()) throw new Error(`${kind} did not accept its input`);
  }),
);
