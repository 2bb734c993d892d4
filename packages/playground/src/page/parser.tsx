// Steps through the LL(1) parser. Each step shows the stacks, and the move that comes next.

import type { ParseMove, ParseTrace } from "@dragonet/harness/lab/internal";
import { cfg, type Token } from "@dragonet/language";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Scroll } from "../figures.tsx";
import { closestTo, type Tie } from "./rows.tsx";
import { Stepper, useStep } from "./widgets.tsx";

const SHOWN = 60;

export function ParserView(props: { trace: ParseTrace; tokens: Token[]; tie: Tie }): JSX.Element {
  const { trace, tokens, tie } = props;
  const { moves } = trace;
  const [step, setStep] = useStep(moves.length);
  useEffect(() => {
    const [position] = closestTo(
      tie.cursor,
      tokens.map(({ span }) => [span]),
    );
    const found = moves.findIndex((move) => move.position === position);
    if (found >= 0) setStep(found);
  }, [tie.cursor, tokens, moves, setStep]);

  const move = moves[step];
  if (!move) return <p class="empty">The parser made no move.</p>;
  const { symbols, values } = stacksBefore(trace, step);
  const go = (to: number): void => {
    setStep(to);
    const token = tokens[moves[to]?.position ?? -1];
    tie.mark(token ? [token.span] : []);
  };
  const nextToken = moves.findIndex(({ position }) => position > move.position);
  const input = tokens.slice(move.position, move.position + SHOWN);
  return (
    <>
      <Stepper step={step} last={moves.length - 1} onStep={go}>
        <button type="button" disabled={nextToken < 0} onClick={() => go(nextToken)}>
          Next token
        </button>
      </Stepper>
      <p class="narration" role="status">
        <Narration move={move} top={cfg.showBody(symbols.slice(-1))} />
      </p>
      <Scroll class="columns">
        <Column
          title="Parse stack"
          items={symbols
            .toReversed()
            .map((symbol) => ({ text: cfg.showBody([symbol]), kind: symbol.kind }))}
        />
        <Column
          title="Input"
          items={input.map(({ text }) => ({ text: text || cfg.END, kind: "terminal" }))}
        />
        <Column title="Attributes" items={values.toReversed().map((text) => ({ text }))} />
      </Scroll>
    </>
  );
}

/** Bottom first. */
function stacksBefore(
  { start, moves }: ParseTrace,
  step: number,
): { symbols: cfg.SchemeSymbol[]; values: string[] } {
  const symbols: cfg.SchemeSymbol[] = [
    { kind: "terminal", name: cfg.END },
    { kind: "nonterminal", name: start },
  ];
  const values: string[] = [];
  for (const move of moves.slice(0, step)) {
    symbols.pop();
    if (move.kind === "expand") symbols.push(...move.body.toReversed());
    if (move.kind === "action") values.splice(move.kept, Infinity, ...move.pushed);
  }
  return { symbols, values };
}

function Narration({ move, top }: { move: ParseMove; top: string }): JSX.Element {
  const lookahead = <code>{move.terminal}</code>;
  switch (move.kind) {
    case "expand":
      return (
        <>
          Seeing {lookahead}, expand <code>{`${top} ::= ${cfg.showBody(move.body)}`}</code>
        </>
      );
    case "match":
      return move.terminal === cfg.END ? (
        <>The stack and the input end together: accept.</>
      ) : (
        <>Match {lookahead}, and read the next token.</>
      );
    case "action":
      return (
        <>
          Perform <code>{top}</code>, which leaves <code>{move.pushed.at(-1) ?? "nothing"}</code> on
          top of the attribute stack.
        </>
      );
    case "error":
      return (
        <>
          Error: there is no move for <code>{top}</code> on {lookahead}.
        </>
      );
  }
}

function Column({
  title,
  items,
}: {
  title: string;
  items: { text: string; kind?: string }[];
}): JSX.Element {
  return (
    <section>
      <h2>{title}</h2>
      <ol class="stack" aria-label={title}>
        {items.slice(0, SHOWN).map(({ text, kind }, index) => (
          <li key={index} class={kind}>
            {text}
          </li>
        ))}
        {items.length > SHOWN && <li>and {items.length - SHOWN} more</li>}
      </ol>
    </section>
  );
}
