// Lets the playground step through a parse. It parses nothing itself: it stands between the driver
// and the table, the tokens and the actions, and writes down what the driver asks of them.

import type { ParseMove, ParseTrace } from "@dragonet/harness/lab/internal";
import { cfg, type Token } from "@dragonet/language";
import { parse } from "./src/c/parse.ts";
import { drive } from "./src/ll1/driver.ts";

export function traceParse(tokens: Token[]): ParseTrace {
  const recorder = new Recorder();
  let start = "";
  parse(tokens, (parser, translator) => {
    start = parser.start;
    const rows = Array.from(parser.moves, ([name, row]) => [name, recorder.row(row)] as const);
    const result = drive({ ...parser, moves: new Map(rows) }, recorder.translator(translator));
    recorder.add({ kind: result.errors.length > 0 ? "error" : "match" });
    return result;
  });
  return { start, moves: recorder.moves };
}

type Row = Map<string, cfg.SchemeSymbol[]>;
type Unplaced<Move> = Move extends ParseMove ? Omit<Move, "position" | "terminal"> : never;

class Recorder {
  readonly moves: ParseMove[] = [];
  private lookahead = { position: 0, terminal: cfg.END };

  add(move: Unplaced<ParseMove>): void {
    if (this.moves.at(-1)?.kind !== "error") this.moves.push({ ...move, ...this.lookahead });
  }

  row(row: Row): Row {
    const watched = new Map(row);
    watched.get = (terminal): cfg.SchemeSymbol[] | undefined => {
      const body = row.get(terminal);
      if (body) this.add({ kind: "expand", body: body.toReversed() });
      return body;
    };
    return watched;
  }

  translator<Value>(inner: cfg.Translator<Value>): cfg.Translator<Value> {
    return {
      terminalAt: (position) => {
        if (position > this.lookahead.position) this.add({ kind: "match" });
        this.lookahead = { position, terminal: inner.terminalAt(position) };
        return this.lookahead.terminal;
      },
      perform: (action, attributes, matched) => {
        const before = [...attributes];
        inner.perform(action, attributes, matched);
        const changed = attributes.findIndex((value, index) => value !== before[index]);
        // An action may have added to the value on top, without replacing it.
        const kept = changed >= 0 ? changed : Math.max(attributes.length - 1, 0);
        this.add({ kind: "action", kept, pushed: attributes.slice(kept).map(describeBox) });
      },
      stops: (position) => {
        this.add({ kind: "error" });
        return inner.stops(position);
      },
    };
  }
}

/** Its sort, and enough of its value to recognise: `expression: binary +`. */
function describeBox(box: unknown): string {
  const [sort = "", value] = fieldsOf(box).entries().next().value ?? [];
  if (Array.isArray(value)) return `${sort}: ${value.length} so far`;
  const fields = fieldsOf(value);
  const name = fieldsOf(fields.get("name")).get("text") ?? fields.get("name");
  const words = [
    fields.get("text") ?? fields.get("kind"),
    fields.get("operator"),
    name,
    fields.get("value"),
  ];
  const brief = words.filter((word) => ["string", "number"].includes(typeof word) && word !== sort);
  return brief.length > 0 ? `${sort}: ${brief.join(" ")}` : sort;
}

/** A student may add sorts, so nothing is assumed about a value. */
function fieldsOf(value: unknown): Map<string, unknown> {
  return new Map(typeof value === "object" && value !== null ? Object.entries(value) : []);
}
