// A transformation as a series of pictures.

import type { Figure } from "@dragonet/harness/lab";
import { cfg } from "@dragonet/language";
import type { Draft, Scheme } from "../src/draft.ts";
import type { Step } from "./steps.ts";

const MAX_MOMENTS = 100;

export interface Moment {
  text: string;
  figures: Figure[];
}

export function grammarFigure(caption: string, scheme: Scheme): Figure {
  return { kind: "code", language: "text", caption, text: cfg.showGrammar(scheme) };
}

/** Runs the steps on the draft. Each moment has the rules that changed, and the whole grammar. */
export function record(draft: Draft, steps: Step[]): Moment[] {
  let before = draft.scheme();
  const moments = [
    {
      text: "Each production ends in an action that builds its node.",
      figures: [grammarFigure("Before.", before)],
    },
  ];
  const take = (text: string): void => {
    const after = draft.scheme();
    moments.push({
      text,
      figures: [changes(before, after), grammarFigure("The grammar now.", after)],
    });
    before = after;
  };
  let skipped = 0;
  draft.note = (text) => {
    if (moments.length < MAX_MOMENTS) take(text);
    else skipped++;
  };
  for (const step of steps) step(draft);
  if (skipped > 0) take(`The last ${skipped} steps together.`);
  return moments;
}

function changes(before: Scheme, after: Scheme): Figure {
  const [old, now] = [cfg.rulesOf(before), cfg.rulesOf(after)];
  const rows = [...new Set([...old.keys(), ...now.keys()])].flatMap((name) => {
    const [was = "", is = ""] = [old, now].map((rules) =>
      rules.get(name)?.map(cfg.showBody).join(" | "),
    );
    return was === is ? [] : [[name, was, is]];
  });
  return { kind: "table", caption: "What changed.", header: ["Rule", "Was", "Is"], rows };
}
