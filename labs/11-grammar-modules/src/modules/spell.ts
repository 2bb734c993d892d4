// From words to characters. White space has been inserted by now, so none gets inside a word.

import { type modular, notImplemented } from "@dragonet/language";

export function spell({ name, casing }: modular.Terminal): modular.Body {
  // TODO spell
  // One terminal for each character. Where case is free, put a group of the choices: one for each
  // letter, or one for the whole word. Equal choices would give a text two trees.
  throw notImplemented("spell");
}

function character(name: string): modular.Terminal {
  return { kind: "terminal", name, casing: "exact" };
}
