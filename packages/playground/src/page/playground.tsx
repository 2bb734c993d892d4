// The playground: a program on the left, and what the compiler makes of it on the right.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { EXAMPLES } from "../examples.ts";
import type { Analysis, CompilerService, Request } from "../worker/compiler.ts";
import type { Range } from "../worker/rows.ts";
import { Editor } from "./editor.tsx";
import { EvaluationView } from "./evaluation.tsx";
import { type Linked, useLinkedState } from "./link.ts";
import { MachineView } from "./machine.tsx";
import { ParserView } from "./parser.tsx";
import { FlowView, RowsView, type Tie } from "./rows.tsx";
import { Runner, useJob } from "./runner.ts";
import { Progress, Tabs, Toolbar } from "./widgets.tsx";

const TABS = new Map<string, Request["view"]>([
  ["Tokens", "tokens"],
  ["Parser", "parser"],
  ["Tree", "ast"],
  ["Scopes", "symbols"],
  ["Types", "types"],
  ["Attributes", "attributes"],
  ["Evaluation", "evaluation"],
  ["IR", "ir"],
  ["Flow graph", "flow"],
  ["Assembly", "asm"],
  ["Run", "run"],
]);

const TYPING_DELAY_MS = 120;
const SHOWN_PROBLEMS = 50;
const compiler = new Runner<CompilerService>("compiler.js");
const examples = Object.entries(EXAMPLES).map(([name, source]) => ({ name, texts: { source } }));

export function Playground(): JSX.Element {
  const linked = useLinkedState({
    source: "",
    ...examples[0]?.texts,
    tab: "Tokens",
    optimise: "",
    aspect: "",
    method: "",
  });
  const { source = "", tab: asked = "", aspect = "", method = "" } = linked.state;
  const optimise = Boolean(linked.state.optimise);
  const tab = TABS.has(asked) ? asked : "Tokens";
  const [focus, setFocus] = useState<{ cursor: number | null; marks: Range[] }>({
    cursor: null,
    marks: [],
  });
  const tie: Tie = { cursor: focus.cursor, mark: (marks) => setFocus({ cursor: null, marks }) };

  const job = useJob(
    async () => {
      compiler.stopIfSlow();
      const view = TABS.get(tab) ?? "tokens";
      return {
        tab,
        ...(await compiler.call("analyse", { source, view, optimise, aspect, method })),
      };
    },
    [source, tab, optimise, aspect, method],
    TYPING_DELAY_MS,
  );
  const analysis = job.value;
  const problems = useMemo(() => analysis?.problems.slice(0, SHOWN_PROBLEMS) ?? [], [analysis]);
  const edit = (source: string): void => {
    linked.update({ source });
    tie.mark([]);
  };
  const open = (tab: string): void => {
    linked.update({ tab });
    // What was chosen in one view is then found in the next.
    setFocus(({ cursor, marks }) => ({ cursor: cursor ?? marks[0]?.start ?? null, marks }));
  };
  return (
    <>
      <Toolbar title="Playground" examples={examples} linked={linked}>
        {(analysis?.canOptimise ?? optimise) && (
          <label>
            <input
              type="checkbox"
              checked={optimise}
              onChange={() => linked.update({ optimise: optimise ? "" : "yes" })}
            />{" "}
            Optimise (<code>-O</code>)
          </label>
        )}
      </Toolbar>
      <section class="inputs">
        <Editor
          label="C source"
          isC
          text={source}
          problems={problems}
          marks={focus.marks}
          onEdit={edit}
          onCursor={(cursor) => setFocus({ cursor, marks: [] })}
        />
        {analysis && <Problems analysis={analysis} tie={tie} />}
      </section>
      <Tabs options={[...TABS.keys()]} value={tab} onChoose={open}>
        <Progress job={job} onStop={() => compiler.stop()} />
        {analysis?.tab === tab && (
          <Shown key={tab} analysis={analysis} label={tab} linked={linked} tie={tie} />
        )}
      </Tabs>
    </>
  );
}

function Problems({ analysis, tie }: { analysis: Analysis; tie: Tie }): JSX.Element {
  const { problems, obstacle } = analysis;
  return (
    <div class="problems" role="status">
      {problems.slice(0, SHOWN_PROBLEMS).map(({ span, severity, message, code }, index) => (
        <button key={index} type="button" onClick={() => tie.mark([span])}>
          <span class={severity === "error" ? "bad" : "partial"}>
            {span.line}:{span.column} {severity}
          </span>{" "}
          {message} <span class="faint">[{code}]</span>
        </button>
      ))}
      {problems.length > SHOWN_PROBLEMS && <p>and {problems.length - SHOWN_PROBLEMS} more</p>}
      {obstacle && <p class="faint">{obstacle} The compiler stops there.</p>}
      {!obstacle && problems.length === 0 && <p class="good">No errors or warnings.</p>}
    </div>
  );
}

function Shown(props: {
  analysis: Analysis;
  label: string;
  linked: Linked;
  tie: Tie;
}): JSX.Element {
  const { analysis, label, linked, tie } = props;
  const { view, source } = analysis;
  switch (view.kind) {
    case "none":
      return <p class="empty">{view.why}</p>;
    case "rows":
      return <RowsView rows={view.rows} label={label} tie={tie} />;
    case "flow":
      return <FlowView graphs={view.graphs} tie={tie} />;
    case "parser":
      return <ParserView trace={view.trace} tokens={view.tokens} tie={tie} />;
    case "evaluation":
      return <EvaluationView trace={view.trace} linked={linked} tie={tie} />;
    case "run":
      return <MachineView source={source} assembly={view.assembly} tie={tie} />;
  }
}
