import type { Lab, Part } from "@dragonet/harness/lab";
import type { modular } from "@dragonet/language";
import { z } from "zod";
import {
  type Expected,
  judgeParses,
  judgeRecoveries,
  judgeScans,
  type Parsed,
  type Scanned,
} from "./judge/front-ends.ts";
import { type ExpectedGrammar, judgeGrammar } from "./judge/grammars.ts";

const symbol = z.object({ kind: z.enum(["terminal", "nonterminal"]), name: z.string() });

const flattening = {
  export: "flatten",
  output: z.discriminatedUnion("kind", [
    z.object({
      kind: z.literal("grammar"),
      grammar: z.object({
        start: z.string(),
        nonterminals: z.array(z.string()),
        productions: z.array(z.object({ head: z.string(), body: z.array(symbol) })).max(5000),
      }),
    }),
    z.object({
      kind: z.literal("cycle"),
      path: z.array(z.object({ module: z.string(), name: z.string() })),
    }),
  ]),
  judge: judgeGrammar,
};

const problems = z
  .array(
    z.object({
      span: z.object({ start: z.int(), end: z.int() }),
      expected: z.array(z.string()).optional(),
    }),
  )
  .max(1000);

const parses = z.array(z.object({ tree: z.unknown(), problems }));

export type FlattenPart = Part<modular.Flattened, ExpectedGrammar>;

export const importsPart: FlattenPart = {
  id: "imports",
  title: "Imports and deleters",
  points: 24,
  ...flattening,
};

export const whitespacePart: FlattenPart = {
  id: "whitespace",
  title: "White space",
  points: 18,
  ...flattening,
};

export const charactersPart: FlattenPart = {
  id: "characters",
  title: "Down to characters",
  points: 8,
  ...flattening,
};

export const scannerPart: Part<Scanned[], Expected<Scanned>> = {
  id: "scanner",
  title: "The generated scanner",
  points: 15,
  export: "scan",
  output: z.array(z.object({ tokens: z.array(z.unknown()), problems })),
  judge: judgeScans,
};

export const parserPart: Part<Parsed[], Expected<Parsed>> = {
  id: "parser",
  title: "The generated parser",
  points: 21,
  export: "parse",
  output: parses,
  judge: judgeParses,
};

export const recoveryPart: Part<Parsed[], Expected<Parsed>> = {
  id: "recovery",
  title: "Derived error recovery",
  points: 14,
  export: "diagnose",
  output: parses,
  judge: judgeRecoveries,
};

export default {
  title: "Grammar modules and a generator",
  summary: "Compose languages from modules, and generate a whole front end from one grammar file.",
  imports: ["01-lexer", "02-parser"],
  parts: [importsPart, whitespacePart, charactersPart, scannerPart, parserPart, recoveryPart],
} satisfies Lab;
