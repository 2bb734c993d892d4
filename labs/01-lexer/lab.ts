import type { Lab, Part } from "@dragonet/harness/lab";
import type { regular, Tokenized } from "@dragonet/language";
import { dfaSchema, lexemeSchema, nfaSchema, tokenizedSchema } from "@dragonet/language/validate";
import type { ExpectedAutomaton } from "./judge/automata.ts";
import { judgeDfa } from "./judge/dfa.ts";
import { type ExpectedNfa, judgeNfa } from "./judge/nfa.ts";
import { judgeLexemes, judgeTokens } from "./judge/streams.ts";

export const nfaPart: Part<regular.Nfa, ExpectedNfa> = {
  id: "nfa",
  title: "Regular definitions to an NFA",
  points: 15,
  export: "buildNfa",
  output: nfaSchema,
  judge: judgeNfa,
};

export const dfaPart: Part<regular.Dfa, ExpectedAutomaton> = {
  id: "dfa",
  title: "The subset construction",
  points: 20,
  export: "buildDfa",
  output: dfaSchema,
  judge: judgeDfa,
};

export const scanPart: Part<regular.Lexeme[], regular.Lexeme[]> = {
  id: "scan",
  title: "Scanning by any rules",
  points: 20,
  export: "scan",
  output: lexemeSchema.array(),
  judge: judgeLexemes,
};

export const tokensPart: Part<Tokenized, Tokenized> = {
  id: "tokens",
  title: "The tokens of C",
  points: 45,
  export: "tokenize",
  borrows: [{ from: "06-ir/programs", topic: "programs" }],
  output: tokenizedSchema,
  judge: judgeTokens,
};

export default {
  title: "The lexer",
  summary: "Turn regular definitions into a scanner, and use it to cut C into tokens.",
  parts: [nfaPart, dfaPart, scanPart, tokensPart],
} satisfies Lab;
