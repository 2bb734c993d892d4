// The lab's generators.
//
// Those that mix several topics have a count of 0. A course draws nothing from them, since a fault
// would cost marks outside its topic, but the search for a counterexample does.

import type { Generator } from "@dragonet/harness/lab";
import type { Extension } from "@dragonet/language";
import { analysisGenerators } from "./analyses.ts";
import type { Style } from "./expressions.ts";
import {
  declarationFaultCase,
  expressionFaultCase,
  severalFaultsCase,
  statementFaultCase,
  unsupportedCase,
} from "./faults.ts";
import { calculatorCase, classifierCase, damagedStatementsCase } from "./languages.ts";
import { nearSentenceCase, sentenceCase } from "./schemes.ts";
import { expressionsCase, statementsCase, typeNamesCase } from "./trees.ts";

type Generate = Generator["generate"];

const MIXED: Style = { binary: 1, operands: true, parentheses: true };

function scheme(topic: string, count: number, generate: Generate): Generator {
  return { topic, count, ending: ".grammar", generate };
}

function program(topic: string, count: number, generate: Generate): Generator {
  return { topic, count, ending: ".c", generate };
}

function extended(topic: string, extensions: Extension[], generate: Generate): Generator {
  return { ...program(topic, 1, generate), extensions };
}

export const generators: Generator[] = [
  ...analysisGenerators,
  scheme("driver/actions", 2, sentenceCase),
  scheme("driver/calculator", 1, calculatorCase),
  scheme("driver/classifier", 2, classifierCase),
  scheme("recovery/first-error", 1, (random) => nearSentenceCase(random, false)),
  scheme("recovery/first-error", 2, (random) => nearSentenceCase(random, true)),
  scheme("recovery/panic-mode", 2, damagedStatementsCase),
  program("trees/binary", 2, (random) => expressionsCase(random, { binary: 7 }, 0)),
  program("trees/assignment", 2, (random) => expressionsCase(random, { tails: true }, 1)),
  program("trees/operands", 2, (random) => expressionsCase(random, { operands: true }, 3)),
  program("trees/parentheses", 2, (random) => expressionsCase(random, { parentheses: true }, 4)),
  program("trees/statements", 2, (random) => statementsCase(random, {}, false)),
  program("trees/typedef-names", 2, (random) => typeNamesCase(random, false)),
  program("trees/parentheses", 0, (random) => expressionsCase(random, MIXED, 2)),
  program("trees/statements", 0, (random) =>
    statementsCase(random, { binary: 1, tails: true }, false),
  ),
  program("trees/programs", 0, (random) => statementsCase(random, MIXED, false)),
  extended("trees/extensions", ["goto", "switch"], (random) => statementsCase(random, {}, true)),
  extended("trees/typedef", ["typedef"], (random) => typeNamesCase(random, true)),
  extended("trees/c99", ["c99"], (random) =>
    expressionsCase(random, { literals: true, parentheses: true }, 2),
  ),
  program("errors/expressions", 2, expressionFaultCase),
  program("errors/statements", 2, statementFaultCase),
  program("errors/declarations", 1, declarationFaultCase),
  program("errors/unsupported", 1, unsupportedCase),
  program("errors/recovery", 1, severalFaultsCase),
];
