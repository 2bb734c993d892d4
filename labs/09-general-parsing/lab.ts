import type { Lab, Part } from "@dragonet/harness/lab";
import type { gll } from "@dragonet/language";
import { z } from "zod";
import {
  type ExpectedForest,
  type ExpectedSentence,
  judgeAmbiguities,
  judgeDerivation,
  judgeForest,
  judgeTrees,
} from "./judge/forests.ts";
import {
  type ExpectedGuides,
  type ExpectedRun,
  judgeCounts,
  judgeGuides,
  judgeVerdicts,
} from "./judge/runs.ts";

const numbers = z.array(z.int());
const extent = { from: z.int(), to: z.int() };
const slot = { production: z.int(), dot: z.int() };
const reading = z.object({ production: z.int(), starts: numbers });

const recognitions = z.array(
  z.object({
    accepted: z.boolean(),
    matched: z.int(),
    stats: z.object({ nodes: z.int(), edges: z.int(), descriptors: z.int() }),
  }),
);

export const guidesPart: Part<gll.Guide[], ExpectedGuides> = {
  id: "guides",
  title: "Look-ahead tests",
  points: 8,
  export: "guides",
  output: z.array(z.object({ ...slot, terminals: z.array(z.string()) })),
  judge: judgeGuides,
};

export const recognisePart: Part<gll.Recognition[], ExpectedRun[]> = {
  id: "recognise",
  title: "The recogniser",
  points: 30,
  export: "recognise",
  output: recognitions,
  judge: judgeVerdicts,
};

export const countsPart: Part<gll.Recognition[], ExpectedRun[]> = {
  id: "counts",
  title: "Nodes, edges and descriptors",
  points: 12,
  export: "recognise",
  output: recognitions,
  judge: judgeCounts,
};

export const forestPart: Part<gll.Forest, ExpectedForest> = {
  id: "forest",
  title: "The shared packed forest",
  points: 20,
  export: "parse",
  output: z.array(
    z.discriminatedUnion("kind", [
      z.object({
        kind: z.literal("symbol"),
        nonterminal: z.string(),
        ...extent,
        productions: numbers,
      }),
      z.object({ kind: z.literal("prefix"), ...slot, ...extent, splits: numbers }),
    ]),
  ),
  judge: judgeForest,
};

export const treesPart: Part<string, string> = {
  id: "trees",
  title: "Counting trees",
  points: 12,
  export: "trees",
  output: z.string(),
  judge: judgeTrees,
};

export const ambiguitiesPart: Part<gll.Ambiguity[], ExpectedForest & { ambiguous: string[] }> = {
  id: "ambiguities",
  title: "Reporting ambiguity",
  points: 10,
  export: "ambiguities",
  output: z.array(
    z.object({ nonterminal: z.string(), ...extent, readings: z.tuple([reading, reading]) }),
  ),
  judge: judgeAmbiguities,
};

export const derivationPart: Part<number[], ExpectedSentence> = {
  id: "derivation",
  title: "Taking out one tree",
  points: 8,
  export: "derivation",
  output: numbers,
  judge: judgeDerivation,
};

export default {
  title: "General parsing",
  summary: "Parse with any context-free grammar, and keep every tree in one shared forest.",
  imports: ["02-parser"],
  parts: [
    guidesPart,
    recognisePart,
    countsPart,
    forestPart,
    treesPart,
    ambiguitiesPart,
    derivationPart,
  ],
} satisfies Lab;
