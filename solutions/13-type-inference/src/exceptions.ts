// Types as effects: the type of a statement is the set of exceptions that it may throw.

import { ml, type Span } from "@dragonet/language";

/** Each exception that may escape, with the first `throw` that it escapes from. */
type Thrown = Map<string, Span>;

export function checkExceptions(program: ml.Statement): ml.Effects {
  const errors: ml.EffectFault[] = [];
  const thrown = ml.recurse(typeOf(program, errors));
  for (const [exception, span] of thrown) errors.push({ code: "uncaught", exception, span });
  return { throws: [...thrown.keys()], errors };
}

function* typeOf(statement: ml.Statement, errors: ml.EffectFault[]): ml.Recursion<Thrown> {
  // #region task typeOf
  // Write a recursive call as `yield typeOf(child, errors)`. A handler is outside its own catch.
  switch (statement.kind) {
    case "other":
      return new Map();
    case "throw":
      return new Map([[statement.exception, statement.span]]);
    case "or":
      return union(yield typeOf(statement.left, errors), yield typeOf(statement.right, errors));
    case "catch": {
      const { exception, span } = statement;
      const body = yield typeOf(statement.body, errors);
      if (!body.delete(exception)) {
        errors.push({ code: "useless-catch", exception, span, throws: [...body.keys()] });
      }
      return union(body, yield typeOf(statement.handler, errors));
    }
  }
  // #endregion
}

// #region hidden
/** Uses up both. Moving the smaller into the larger moves each entry only log n times. */
function union(left: Thrown, right: Thrown): Thrown {
  const [small, large] = left.size < right.size ? [left, right] : [right, left];
  for (const [exception, span] of small) large.set(exception, left.get(exception) ?? span);
  return large;
}
// #endregion
