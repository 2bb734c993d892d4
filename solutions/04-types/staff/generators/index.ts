// The cases that a course draws for this lab. Each says in its comments what it expects, by the
// generator's own reckoning, and the preparer refuses it if the reference disagrees.

import type { Generator } from "@dragonet/harness/lab";
import { constantGenerators } from "./constants.ts";
import { declarationGenerators } from "./declarations.ts";
import { expressionGenerators } from "./expressions.ts";
import { graphGenerators } from "./graphs.ts";
import { plantedGenerators } from "./planted/index.ts";
import { statementGenerators } from "./statements.ts";

export const generators: Generator[] = [
  ...graphGenerators,
  ...declarationGenerators,
  ...expressionGenerators,
  ...constantGenerators,
  ...statementGenerators,
  ...plantedGenerators,
];
