// The one page that shows every lab's workbench: its editors, and the panels of each view.

import type { Panel } from "@dragonet/harness/lab";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Code, FigureView, type Painter, Scroll } from "../figures.tsx";
import type { Description, WorkbenchService } from "../worker/workbench.ts";
import { Editor, type Problem } from "./editor.tsx";
import { useLinkedState } from "./link.ts";
import { type Runner, useJob } from "./runner.ts";
import { Graph, Progress, Stepper, Tabs, Toolbar, useStep } from "./widgets.tsx";

const TYPING_DELAY_MS = 150;
/** In the page's state, beside the inputs. No input is likely to have this name. */
const TAB = "$tab";

const PAINTER: Painter = {
  graph: (dot, caption) => <Graph dot={dot} label={caption} />,
  code: (text) => <Code>{text}</Code>,
};

export function Workbench({ runner }: { runner: Runner<WorkbenchService> }): JSX.Element {
  const job = useJob(() => runner.call("describe"), []);
  return job.value ? (
    <Bench runner={runner} bench={job.value} />
  ) : (
    <Progress job={job} onStop={() => runner.stop()} />
  );
}

function Bench({
  runner,
  bench,
}: {
  runner: Runner<WorkbenchService>;
  bench: Description;
}): JSX.Element {
  const { title, summary, inputs, examples, views } = bench;
  const blank = Object.fromEntries(Object.keys(inputs).map((name) => [name, ""]));
  const linked = useLinkedState({ ...blank, ...examples[0]?.texts, [TAB]: "" });
  const { [TAB]: asked, ...texts } = linked.state;
  const tab = views.find((view) => view === asked) ?? views[0] ?? "";
  const job = useJob(
    async () => {
      runner.stopIfSlow();
      return { tab, panels: await runner.call("show", tab, texts) };
    },
    [linked.state],
    TYPING_DELAY_MS,
  );
  const panels = job.value?.panels;
  const problems = useMemo(
    () => Object.keys(inputs).map((name) => problemsIn(name, panels ?? [])),
    [inputs, panels],
  );
  return (
    <>
      <Toolbar title={title} examples={examples} linked={linked} />
      <section class="inputs">
        <p class="summary">{summary}</p>
        {Object.entries(inputs).map(([name, label], index) => [
          <h2 key={label}>{label}</h2>,
          <Editor
            key={`${name} editor`}
            label={label}
            text={texts[name] ?? ""}
            problems={problems[index] ?? []}
            onEdit={(text) => linked.update({ [name]: text })}
          />,
        ])}
      </section>
      <Tabs options={views} value={tab} onChoose={(view) => linked.update({ [TAB]: view })}>
        <Progress job={job} onStop={() => runner.stop()} />
        <Scroll class="panels" key={tab}>
          {job.value?.tab === tab &&
            panels?.map((panel, index) => <PanelView key={index} panel={panel} inputs={inputs} />)}
        </Scroll>
      </Tabs>
    </>
  );
}

function problemsIn(input: string, panels: Panel[]): Problem[] {
  return panels.flatMap((panel) =>
    panel.kind === "problem" && panel.input === input && panel.span
      ? { span: panel.span, severity: "error", message: panel.message }
      : [],
  );
}

function PanelView({
  panel,
  inputs,
}: {
  panel: Panel;
  inputs: Description["inputs"];
}): JSX.Element {
  switch (panel.kind) {
    case "note":
      return <p>{panel.text}</p>;
    case "problem":
      return (
        <p class="notice error">
          {inputs[panel.input]}: {panel.message}
        </p>
      );
    case "steps":
      return <Steps panel={panel} />;
    default:
      return <FigureView figure={panel} painter={PAINTER} />;
  }
}

function Steps({ panel: { caption, steps } }: { panel: Panel & { kind: "steps" } }): JSX.Element {
  const [step, setStep] = useStep(steps.length);
  return (
    <section class="steps">
      <h2>{caption}</h2>
      {steps.length > 0 && <Stepper step={step} last={steps.length - 1} onStep={setStep} />}
      <p class="narration" role="status">
        {steps[step]?.text ?? "There are no steps."}
      </p>
      {steps[step]?.figures.map((figure, index) => (
        <FigureView key={index} figure={figure} painter={PAINTER} />
      ))}
    </section>
  );
}
