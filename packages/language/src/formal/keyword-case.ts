// `%keywords`, which a module and the description of a front end may both declare.

import type { Casing } from "./front-end.ts";
import type { Words } from "./grammar-words.ts";

const CASINGS: Casing[] = ["exact", "any", "unmixed"];

// Keywords ::= '%keywords' ( 'exact' | 'any' | 'unmixed' )
export function readCasing(words: Words): Casing {
  words.next();
  const casing = CASINGS.find((name) => name === words.peek().name);
  if (!casing) throw words.unexpected("exact, any or unmixed");
  words.next();
  return casing;
}
