// The controls that the playground and the workbenches share.

import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Drawing } from "../figures.tsx";
import type { GraphvizService } from "../worker/graphviz.ts";
import { addressOf, type Linked } from "./link.ts";
import { type Job, Runner, useJob } from "./runner.ts";

interface ChoiceProps {
  label: string;
  options: string[];
  value: string;
  onChoose(option: string): void;
}

export function Choice({ label, options, value, onChoose }: ChoiceProps): JSX.Element {
  return (
    <label>
      {label}{" "}
      <select value={value} onChange={(event) => onChoose(event.currentTarget.value)}>
        {!options.includes(value) && <option disabled>{value}</option>}
        {options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </label>
  );
}

interface ToolbarProps {
  title: string;
  examples: { name: string; texts: Record<string, string> }[];
  linked: Linked;
  children?: ComponentChildren;
}

export function Toolbar({ title, examples, linked, children }: ToolbarProps): JSX.Element {
  const { state, update, damaged } = linked;
  const [shared, setShared] = useState<{ state: unknown; words: string }>();
  const current = examples.find(({ texts }) =>
    Object.entries(texts).every(([name, text]) => state[name] === text),
  );
  const share = async (): Promise<void> => {
    history.replaceState(null, "", addressOf(state));
    try {
      await navigator.clipboard.writeText(location.href);
      setShared({ state, words: "The link is copied." });
    } catch {
      setShared({ state, words: "Copy the link from the address bar." });
    }
  };
  return (
    <div class="toolbar">
      <h1>{title}</h1>
      <Choice
        label="Example"
        options={examples.map(({ name }) => name)}
        value={current?.name ?? "Your own"}
        onChoose={(chosen) => update(examples.find(({ name }) => name === chosen)?.texts ?? {})}
      />
      {children}
      <button type="button" onClick={share}>
        Share
      </button>
      <span role="status">
        {shared?.state === state && shared.words}
        {damaged && "This link is damaged, so here is an example instead."}
      </span>
    </div>
  );
}

export function Tabs(
  props: Omit<ChoiceProps, "label"> & { children: ComponentChildren },
): JSX.Element {
  const { options, value, onChoose, children } = props;
  const onKeyDown = (event: JSX.TargetedKeyboardEvent<HTMLElement>): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const index = (options.indexOf(value) + step + options.length) % options.length;
    onChoose(options[index] ?? value);
    event.currentTarget.querySelectorAll("button")[index]?.focus();
  };
  return (
    <section class="views">
      <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
        {options.map((option) => (
          <button
            key={option}
            type="button"
            role="tab"
            aria-selected={option === value}
            tabIndex={option === value ? 0 : -1}
            onClick={() => onChoose(option)}
          >
            {option}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-label={value}>
        {children}
      </div>
    </section>
  );
}

/** Says that a job failed, or offers to stop one that is slow. */
export function Progress({
  job,
  onStop,
}: {
  job: Job<unknown>;
  onStop(): void;
}): JSX.Element | null {
  if (job.failure !== undefined) return <p class="notice">No result: {job.failure}.</p>;
  if (!job.slow) return null;
  return (
    <p class="working">
      Working…{" "}
      <button type="button" onClick={onStop}>
        Stop
      </button>
    </p>
  );
}

interface StepperProps {
  /** From 0 to `last`. */
  step: number;
  last: number;
  onStep(step: number): void;
  children?: ComponentChildren;
}

export function Stepper({ step, last, onStep, children }: StepperProps): JSX.Element {
  return (
    <div class="controls">
      <button type="button" disabled={step <= 0} onClick={() => onStep(step - 1)}>
        Back
      </button>
      <button
        type="button"
        class="primary"
        disabled={step >= last}
        onClick={() => onStep(step + 1)}
      >
        Step
      </button>
      {children}
      <input
        type="range"
        aria-label="Position"
        max={last}
        value={step}
        onInput={(event) => onStep(event.currentTarget.valueAsNumber)}
      />
      <span class="count">
        {step + 1} of {last + 1}
      </span>
    </div>
  );
}

/** A step that stays in range when the steps change under it. */
export function useStep(count: number): [number, (step: number) => void] {
  const [step, setStep] = useState(0);
  return [Math.max(Math.min(step, count - 1), 0), setStep];
}

const graphviz = new Runner<GraphvizService>("graphviz.js");
/** The labels of the graphs whose layouts are not finished. */
const unfinished = new Set<string>();

export function Graph({ dot, label }: { dot: string; label: string }): JSX.Element {
  const job = useJob(async () => {
    // Several graphs may share the worker, so it is stopped only for one that has been replaced.
    if (unfinished.delete(label)) graphviz.stopIfSlow();
    unfinished.add(label);
    const svg = await graphviz.call("draw", dot);
    unfinished.delete(label);
    return svg;
  }, [dot]);
  return (
    <>
      <Progress job={job} onStop={() => graphviz.stop()} />
      {job.value && <Drawing svg={job.value} label={label} />}
    </>
  );
}
