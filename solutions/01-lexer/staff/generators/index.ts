// Lab 1's drawn cases. Each states what it expects in comments, which the generator works out for
// itself, so the preparer checks the reference against a second method at every draw.

import type { Generator } from "@dragonet/harness/lab";
import * as automata from "./automata.ts";
import * as scanning from "./scanning.ts";
import * as soup from "./soup.ts";

export const generators: Generator[] = [
  { topic: "nfa/basics", count: 2, ending: ".spec", generate: automata.basicSpec },
  { topic: "nfa/repetition", count: 2, ending: ".spec", generate: automata.repeatingSpec },
  { topic: "nfa/definitions", count: 2, ending: ".spec", generate: automata.namingSpec },
  { topic: "dfa/closure", count: 2, ending: ".nfa", generate: automata.epsilonNfa },
  { topic: "dfa/ranges", count: 2, ending: ".nfa", generate: automata.overlappingNfa },
  { topic: "dfa/winners", count: 2, ending: ".nfa", generate: automata.tyingNfa },
  { topic: "scan/longest-match", count: 2, ending: ".spec", generate: scanning.retractingScan },
  { topic: "scan/ties", count: 2, ending: ".spec", generate: scanning.tyingScan },
  { topic: "scan/recovery", count: 2, ending: ".spec", generate: scanning.recoveringScan },
  { topic: "scan/positions", count: 2, ending: ".spec", generate: scanning.placingScan },
  { topic: "tokens/words", count: 3, ending: ".txt", generate: soup.wordSoup },
  { topic: "tokens/comments", count: 3, ending: ".txt", generate: soup.commentSoup },
  { topic: "tokens/numbers", count: 3, ending: ".txt", generate: soup.numberSoup },
  { topic: "tokens/literals", count: 3, ending: ".txt", generate: soup.literalSoup },
  { topic: "tokens/directives", count: 3, ending: ".txt", generate: soup.directiveSoup },
  { topic: "tokens/positions", count: 3, ending: ".txt", generate: soup.positionSoup },
  { topic: "tokens/recovery", count: 3, ending: ".txt", generate: soup.recoverySoup },
  {
    topic: "tokens/floating",
    count: 2,
    ending: ".txt",
    extensions: ["floating"],
    generate: soup.floatingSoup,
  },
];
