// Types as effects: the type of a statement is the set of exceptions that it may throw.

import { ml, notImplemented, type Span } from "@dragonet/language";

/** Each exception that may escape, with the first `throw` that it escapes from. */
type Thrown = Map<string, Span>;

export function checkExceptions(program: ml.Statement): ml.Effects {
  const errors: ml.EffectFault[] = [];
  const thrown = ml.recurse(typeOf(program, errors));
  for (const [exception, span] of thrown) errors.push({ code: "uncaught", exception, span });
  return { throws: [...thrown.keys()], errors };
}

function* typeOf(statement: ml.Statement, errors: ml.EffectFault[]): ml.Recursion<Thrown> {
  // TODO typeOf
  // Write a recursive call as `yield typeOf(child, errors)`. A handler is outside its own catch.
  throw notImplemented("typeOf");
}
