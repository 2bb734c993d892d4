// Steps through an attribute evaluation: the tree gains one value a step.

import type { AttributeTrace, AttributeValue } from "@dragonet/harness/lab/internal";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Range } from "../worker/rows.ts";
import type { Linked } from "./link.ts";
import { closestTo, Outline, type Tie } from "./rows.tsx";
import { Choice, Stepper, useStep } from "./widgets.tsx";

const MAX_NODES = 3000;

export function EvaluationView(props: {
  trace: AttributeTrace;
  linked: Linked;
  tie: Tie;
}): JSX.Element {
  const { trace, linked, tie } = props;
  const { nodes, steps, aspects, methods } = trace;
  const [step, setStep] = useStep(steps.length);
  const { order, ranges } = useMemo(() => layOut(trace), [trace]);
  useEffect(() => {
    const [found] = closestTo(
      tie.cursor,
      steps.map(({ target }) => ranges[target.node] ?? []),
    );
    if (found !== undefined) setStep(found);
  }, [tie.cursor, steps, ranges, setStep]);

  if (order.length > MAX_NODES)
    return <p class="empty">This view takes a tree of at most {MAX_NODES} nodes.</p>;
  const go = (to: number): void => {
    if (to < 0) return;
    setStep(to);
    tie.mark(ranges[steps[to]?.target.node ?? -1] ?? []);
  };
  const current = steps[step];
  const known = nodes.map((): AttributeValue[] => []);
  for (const { target } of steps.slice(0, step + 1)) known[target.node]?.push(target);
  const rows = order.map(({ node, depth }) => ({
    depth,
    text: [
      nodes[node]?.label,
      known[node]?.map((each) => <Value key={each.attribute} of={each} in={current} />),
    ],
  }));
  const choice = (name: "aspect" | "method", label: string, options: string[]): JSX.Element => (
    <Choice
      label={label}
      options={options}
      value={options.find((option) => option === linked.state[name]) ?? options[0] ?? ""}
      onChoose={(option) => linked.update({ [name]: option })}
    />
  );
  const chooseRow = (row: number): void => {
    const node = order[row]?.node ?? -1;
    go(steps.findLastIndex(({ target }) => target.node === node));
    tie.mark(ranges[node] ?? []);
  };
  return (
    <>
      <div class="controls">
        {choice("aspect", "Attributes", aspects)}
        {choice("method", "Order", methods)}
      </div>
      {current && <Stepper step={step} last={steps.length - 1} onStep={go} />}
      <p class="narration" role="status">
        {current ? <Narration step={current} trace={trace} /> : "No rule runs for this program."}
      </p>
      <Outline
        label="The tree and its attributes"
        rows={rows}
        lit={order.flatMap(({ node }, row) => (node === current?.target.node ? row : []))}
        onChoose={chooseRow}
      />
    </>
  );
}

type Step = AttributeTrace["steps"][number];

function Value({ of, in: step }: { of: AttributeValue; in: Step | undefined }): JSX.Element {
  const same = ({ node, attribute }: AttributeValue): boolean =>
    node === of.node && attribute === of.attribute;
  const role = step && same(step.target) ? "written" : step?.reads.some(same) ? "read" : "";
  return <span class={`value ${role}`}>{`${of.attribute} ${of.value}`}</span>;
}

function Narration({ step, trace }: { step: Step; trace: AttributeTrace }): JSX.Element {
  const phrase = (value: AttributeValue): JSX.Element => (
    <>
      <Value of={value} in={step} /> of <code>{trace.nodes[value.node]?.label}</code>
    </>
  );
  return (
    <>
      The {step.direction} {phrase(step.target)}{" "}
      {step.reads.length > 0 ? "comes from " : "needs no other attribute"}
      {step.reads.map((read, index) => [index > 0 && " and ", phrase(read)])}.
    </>
  );
}

/** The nodes from the root down, without subtrees that get no value, and the source of each. */
function layOut({ nodes, steps }: AttributeTrace): {
  order: { node: number; depth: number }[];
  ranges: Range[][];
} {
  const ranges: Range[][] = [];
  const decorated = new Set(steps.map(({ target }) => target.node));
  for (const [node, { span, children }] of nodes.entries()) {
    if (children.some((child) => decorated.has(child))) decorated.add(node);
    const parts = [span ?? [], ...children.map((child) => ranges[child] ?? [])].flat();
    const start = Math.min(...parts.map(({ start }) => start));
    ranges.push(parts.length > 0 ? [{ start, end: Math.max(...parts.map(({ end }) => end)) }] : []);
  }
  const order = [];
  const pending = [{ node: nodes.length - 1, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    order.push(next);
    const { label, children = [] } = nodes[next.node] ?? {};
    for (const node of children.filter((child) => decorated.has(child)).reverse()) {
      // A list is a chain, and reads best if it does not march off to the right.
      const chained =
        node === children.at(-1) && nodes[node]?.label === label && !nodes[node]?.span;
      pending.push({ node, depth: next.depth + (chained ? 0 : 1) });
    }
  }
  return { order, ranges };
}
