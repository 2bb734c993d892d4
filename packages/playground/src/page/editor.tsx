// CodeMirror, as a component.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import {
  bracketMatching,
  indentOnInput,
  indentUnit,
  StreamLanguage,
  syntaxHighlighting,
} from "@codemirror/language";
import { c } from "@codemirror/legacy-modes/mode/clike";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Range } from "../worker/rows.ts";

export interface Problem {
  span: Range;
  severity: Diagnostic["severity"];
  message: string;
}

interface EditorProps {
  label: string;
  isC?: boolean;
  text: string;
  problems: Problem[];
  /** What to highlight. The first is scrolled into view. */
  marks?: Range[];
  onEdit(text: string): void;
  onCursor?(offset: number): void;
}

const setMarks = StateEffect.define<DecorationSet>();
const MARK = Decoration.mark({ class: "marked" });

const marking = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

const COMMON: Extension = [
  lineNumbers(),
  history(),
  bracketMatching(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  marking,
];

const C_LANGUAGE: Extension = [
  StreamLanguage.define(c),
  syntaxHighlighting(classHighlighter),
  indentUnit.of("    "),
  indentOnInput(),
];

export function Editor(props: EditorProps): JSX.Element {
  const { text, problems, marks } = props;
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>();
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const view = createView(latest);
    holder.current?.append(view.dom);
    editor.current = view;
    return (): void => view.destroy();
  }, []);

  useLayoutEffect(() => {
    const view = editor.current;
    if (!view || view.state.doc.toString() === text) return;
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
  }, [text]);

  useLayoutEffect(() => {
    const view = editor.current;
    if (!view) return;
    const diagnostics = problems.map(({ span, severity, message }) => ({
      ...within(view, span),
      severity,
      message,
    }));
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }, [problems]);

  useLayoutEffect(() => {
    if (editor.current && marks) showMarks(editor.current, marks);
  }, [marks]);

  return <div class="editor" ref={holder} />;
}

function createView(props: { current: EditorProps }): EditorView {
  const { text, label, isC } = props.current;
  const listener = EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
    if (docChanged) props.current.onEdit(state.doc.toString());
    else if (selectionSet) props.current.onCursor?.(state.selection.main.from);
  });
  const name = EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" });
  return new EditorView({ doc: text, extensions: [COMMON, isC ? C_LANGUAGE : [], name, listener] });
}

function showMarks(view: EditorView, marks: Range[]): void {
  const ranges = marks.map((range) => within(view, range));
  const shown = ranges
    .filter(({ from, to }) => from < to)
    .map(({ from, to }) => MARK.range(from, to));
  view.dispatch({ effects: setMarks.of(Decoration.set(shown, true)) });
  if (!ranges[0] || view.hasFocus) return;
  const { top, bottom } = view.lineBlockAt(ranges[0].from);
  scrollWithin(view.scrollDOM, top, bottom);
}

/** Unlike `scrollIntoView`, it never moves the page under a finger that is pressing a button. */
export function scrollWithin(box: Element, top: number, bottom: number): void {
  if (top >= box.scrollTop && bottom <= box.scrollTop + box.clientHeight - 8) return;
  box.scrollTop = top - box.clientHeight / 3;
}

/** A student's stage may give any numbers for a span. */
function within(view: EditorView, { start, end }: Range): { from: number; to: number } {
  const clamp = (offset: number): number =>
    Math.min(Math.max(Math.trunc(offset) || 0, 0), view.state.doc.length);
  return { from: clamp(start), to: Math.max(clamp(start), clamp(end)) };
}
