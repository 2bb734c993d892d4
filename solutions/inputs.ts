// Each lab is graded on input made by the references before it. Each function here returns the
// arguments of one stage, and throws if the case does not get that far.

import {
  type Attributes,
  type ast,
  type Diagnostic,
  isError,
  type Resolution,
  required,
  type Token,
  type typed,
} from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { attribute, check, lower, parse, resolve, tokenize } from "./stages.ts";

export function parserInput(source: string): [Token[]] {
  return [accepted(tokenize(source)).tokens];
}

export function resolverInput(source: string): [ast.Program] {
  return [required(accepted(parse(...parserInput(source))).program, "syntax tree")];
}

export function checkerInput(source: string): [ast.Program, Resolution] {
  const [program] = resolverInput(source);
  return [program, accepted(resolve(program)).resolution];
}

export function attributeInput(source: string): [typed.Program] {
  return [accepted(check(...checkerInput(source))).program];
}

export function loweringInput(source: string): [typed.Program, Attributes] {
  const [program] = attributeInput(source);
  return [program, accepted(attribute(program)).attributes];
}

export function generatorInput(source: string): [tac.Program] {
  return [lower(...loweringInput(source))];
}

function accepted<Result extends { diagnostics: Diagnostic[] }>(result: Result): Result {
  const error = result.diagnostics.find(isError);
  if (error) {
    const { span, message, code } = error;
    throw new Error(`an earlier stage refuses line ${span.line}: ${message} [${code}]`);
  }
  return result;
}
