// From words to characters. White space has been inserted by now, so none gets inside a word.

import type { modular } from "@dragonet/language";

export function spell({ name, casing }: modular.Terminal): modular.Body {
  // #region task spell
  // One terminal for each character. Where case is free, put a group of the choices: one for each
  // letter, or one for the whole word. Equal choices would give a text two trees.
  switch (casing) {
    case "exact":
      return [...name].map(character);
    case "any":
      return [...name].flatMap(inEitherCase);
    case "unmixed":
      return inEitherCase(name);
  }
  // #endregion
}

function character(name: string): modular.Terminal {
  return { kind: "terminal", name, casing: "exact" };
}

// #region hidden
function inEitherCase(text: string): modular.Body {
  const forms = [...new Set([text.toLowerCase(), text.toUpperCase()])];
  const alternatives = forms.map((form) => [...form].map(character));
  return forms.length === 1 ? alternatives.flat() : [{ kind: "group", alternatives }];
}
// #endregion
