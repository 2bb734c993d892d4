// Runs the program in the emulator, at full speed or a step at a time.

import { hex } from "@dragonet/mips/internal";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Scroll } from "../figures.tsx";
import type { FramePicture, MachineService, Move, Snapshot } from "../worker/machine.ts";
import { lineRanges } from "../worker/rows.ts";
import type { Tie } from "./rows.tsx";
import { Runner } from "./runner.ts";

const runner = new Runner<MachineService>("machine.js");

const MOVES: { move: Move; label: string; title: string }[] = [
  { move: "step", label: "Step", title: "To the next line of C, into any call" },
  { move: "next", label: "Over", title: "To the next line of C, over any call" },
  { move: "finish", label: "Out", title: "Until this function returns" },
  { move: "stepInstruction", label: "Instruction", title: "One machine instruction" },
];

interface Controls {
  now?: Snapshot;
  before?: Snapshot;
  failure?: string;
  running: boolean;
  /** Makes a move, and carries it on for as long as the machine is busy. */
  go(move: () => Promise<Snapshot>): Promise<void>;
  pause(): void;
}

function useMachine(onPause: (snapshot: Snapshot) => void): Controls {
  const [state, setState] = useState<Omit<Controls, "go" | "pause">>({ running: false });
  /** Only the latest move may carry on. */
  const turn = useRef(0);
  const go = async (move: () => Promise<Snapshot>): Promise<void> => {
    const mine = ++turn.current;
    try {
      for (
        let now = await move();
        mine === turn.current;
        now = await runner.call("move", "resume")
      ) {
        const running = now.pause.reason === "busy";
        setState((old) => ({ now, before: old.now, running }));
        if (!running) return onPause(now);
      }
    } catch (error) {
      if (mine === turn.current && error instanceof Error)
        setState({ failure: error.message, running: false });
    }
  };
  useEffect(
    () => (): void => {
      turn.current++;
      runner.stopIfSlow();
    },
    [],
  );
  return { ...state, go, pause: () => void go(() => runner.call("move", "stepInstruction")) };
}

export function MachineView(props: { source: string; assembly: string; tie: Tie }): JSX.Element {
  const { source, assembly, tie } = props;
  const { now, before, failure, running, go, pause } = useMachine(({ line, pause }) => {
    const exited = pause.reason === "ended" && pause.result.kind === "exit";
    tie.mark(line === null || exited ? [] : lineRanges(source).slice(line - 1, line));
  });
  const restart = (): void => {
    runner.stopIfSlow();
    void go(() => runner.call("load", source, assembly));
  };
  useEffect(restart, [source, assembly]);

  if (failure !== undefined) return <p class="notice">It cannot run: {failure}.</p>;
  if (!now) return <p class="empty">Loading…</p>;
  const make = (move: Move) => (): void => void go(() => runner.call("move", move));
  const ended = now.pause.reason === "ended";
  const line = tie.cursor === null ? null : source.slice(0, tie.cursor).split("\n").length;
  const type = async (text: string | null): Promise<void> => {
    await runner.call("type", text);
    if (now.pause.reason === "input") make("resume")();
  };
  return (
    <>
      <div class="controls">
        <button
          type="button"
          class="primary"
          disabled={ended}
          onClick={running ? pause : make("continue")}
        >
          {running ? "Pause" : "Run"}
        </button>
        {MOVES.map(({ move, label, title }) => (
          <button
            key={move}
            type="button"
            title={title}
            disabled={ended || running}
            onClick={make(move)}
          >
            {label}
          </button>
        ))}
        <button
          type="button"
          title="To the line that the editor's cursor is on"
          disabled={ended || running || line === null}
          onClick={() => go(() => runner.call("runToLine", line ?? 1))}
        >
          To cursor
        </button>
        <button type="button" disabled={running} onClick={make("back")}>
          Back
        </button>
        <button type="button" onClick={restart}>
          Restart
        </button>
      </div>
      <p class="narration" role="status">
        {narrate(now)}
      </p>
      <Scroll class="machine">
        <Console snapshot={now} onType={type} />
        <Instructions code={now.code} />
        <Registers now={now} before={before} />
        <section>
          <h2>Stack frames</h2>
          {now.frames.map((frame) => (
            <Frame key={frame.depth} frame={frame} />
          ))}
        </section>
      </Scroll>
    </>
  );
}

function narrate({ pause, steps, line }: Snapshot): string {
  const count = `${steps.toLocaleString("en")} instructions`;
  const place = line === null ? "" : ` at line ${line}`;
  if (pause.reason === "busy") return `Running: ${count} so far.`;
  if (pause.reason === "input") return `Waiting for input${place}.`;
  if (pause.reason === "start") return `Ready to start${place}.`;
  if (pause.reason !== "ended") return `Paused${place}, after ${count}.`;
  if (pause.result.kind === "fault") return `Fault${place}: ${pause.result.message}`;
  return `Exited with status ${pause.result.status}, after ${count}.`;
}

function Console({
  snapshot,
  onType,
}: {
  snapshot: Snapshot;
  onType(text: string | null): void;
}): JSX.Element {
  const screen = useRef<HTMLPreElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const waiting = snapshot.pause.reason === "input";
  useLayoutEffect(() => {
    screen.current?.parentElement?.scrollTo(0, screen.current.scrollHeight);
    if (snapshot.pause.reason === "input") field.current?.focus();
  }, [snapshot]);
  const onKeyDown = ({ key, currentTarget }: JSX.TargetedKeyboardEvent<HTMLInputElement>): void => {
    if (key !== "Enter" || !waiting) return;
    onType(`${currentTarget.value}\n`);
    currentTarget.value = "";
  };
  return (
    <section>
      <h2>Console</h2>
      <Scroll class="console">
        <pre ref={screen}>
          {snapshot.console.map(({ typed, text }, index) =>
            typed ? <kbd key={index}>{text}</kbd> : text,
          )}
        </pre>
      </Scroll>
      <div class="prompt">
        <input
          ref={field}
          aria-label="Console input"
          placeholder={waiting ? "Type a line, then Enter" : "Input, when it is asked for"}
          disabled={!waiting}
          onKeyDown={onKeyDown}
        />
        <button type="button" disabled={!waiting} onClick={() => onType(null)}>
          End input
        </button>
      </div>
    </section>
  );
}

function Instructions({ code }: Pick<Snapshot, "code">): JSX.Element {
  return (
    <section>
      <h2>Instructions</h2>
      {code.map(({ address, text, next }) => (
        <div key={address} class={next ? "word marked" : "word"}>
          <span>{hex(address)}</span> {text}
        </div>
      ))}
    </section>
  );
}

function Registers({ now, before }: { now: Snapshot; before: Snapshot | undefined }): JSX.Element {
  const old = new Map(before?.registers.map(({ name, value }) => [name, value]));
  return (
    <section>
      <h2>Registers</h2>
      <div class="registers">
        {now.registers.map(({ name, value }) => (
          <div key={name} class={before && value !== (old.get(name) ?? 0) ? "word marked" : "word"}>
            <span>{name.padEnd(5)}</span> {showWord(value)}
          </div>
        ))}
      </div>
    </section>
  );
}

function Frame({ frame }: { frame: FramePicture }): JSX.Element {
  const { name, line, size, words, depth } = frame;
  return (
    <details class="frame" open={depth === 0}>
      <summary>
        <code>{name}</code> {line !== null && `line ${line}, `}
        {size} bytes
      </summary>
      {words.map(({ address, value, isReturnAddress }, index) => (
        <div key={address} class="word" title={hex(address)}>
          <span>{`${4 * index}($sp)`.padStart(8)}</span> {showWord(value)}
          {isReturnAddress && <span> return address</span>}
        </div>
      ))}
      {size > 4 * words.length && <div class="word">and {size - 4 * words.length} more bytes</div>}
    </details>
  );
}

/** A small number is likely to be a number, and a large one an address. */
function showWord(value: number): string {
  return Math.abs(value) < 0x400000 ? String(value) : hex(value);
}
