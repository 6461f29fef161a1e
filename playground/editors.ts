/** The two CodeMirror editors. Their colours are in style.css. */
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import {
  bracketMatching,
  indentOnInput,
  indentUnit,
  StreamLanguage,
  syntaxHighlighting,
} from "@codemirror/language";
import { julia } from "@codemirror/legacy-modes/mode/julia";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Change, unifiedMergeView } from "@codemirror/merge";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";
import type { Position } from "../src/syntax/errors.js";
import type { Failure, Formatted } from "./worker.js";

const TOKEN_CLASSES = tagHighlighter([
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.comment, class: "comment" },
  { tag: tags.string, class: "string" },
  { tag: [tags.number, tags.atom, tags.standard(tags.variableName)], class: "constant" },
  { tag: tags.definition(tags.variableName), class: "definition" },
  { tag: tags.meta, class: "macro" },
  { tag: tags.operator, class: "operator" },
]);

const FOR_JULIA: Extension = [
  StreamLanguage.define(julia),
  syntaxHighlighting(TOKEN_CLASSES),
  lineNumbers(),
  highlightSpecialChars(),
];

const FOR_RESULT: Extension = [
  FOR_JULIA,
  EditorState.readOnly.of(true),
  // It takes the focus, to be scrolled and selected by keys, but a phone shows no keyboard for it.
  EditorView.contentAttributes.of({ "aria-label": "Formatted code", inputmode: "none" }),
  keymap.of(defaultKeymap),
];

export function createCodeEditor(parent: Element, onChange: () => void): EditorView {
  return new EditorView({
    parent,
    extensions: [
      lintGutter(),
      FOR_JULIA,
      history(),
      indentUnit.of("    "),
      indentOnInput(),
      bracketMatching(),
      highlightActiveLine(),
      placeholder("Type or paste Julia code"),
      keymap.of([...defaultKeymap, ...historyKeymap, indentWithTab]),
      EditorView.contentAttributes.of({ "aria-label": "Your code" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ],
  });
}

export function createResultEditor(parent: Element): EditorView {
  return new EditorView({ parent, extensions: FOR_RESULT });
}

export function replaceCode(editor: EditorView, code: string): void {
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: code } });
}

function diffAgainst(original: Text, changes: NonNullable<Formatted["changes"]>): Extension {
  const found = changes.map(({ fromA, toA, fromB, toB }) => new Change(fromA, toA, fromB, toB));
  return unifiedMergeView({
    original,
    mergeControls: false,
    collapseUnchanged: { margin: 3, minSize: 8 },
    diffConfig: { override: () => found },
  });
}

export function showResult(editor: EditorView, code: Text, { result, changes }: Formatted): void {
  const scrollBack = editor.scrollSnapshot();
  const diff = changes?.length ? diffAgainst(code, changes) : [];
  editor.setState(EditorState.create({ doc: result, extensions: [FOR_RESULT, diff] }));
  editor.dispatch({ effects: scrollBack });
}

function offsetOf({ doc }: EditorState, { line, column }: Position): number {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return Math.min(from + column - 1, to);
}

/** Underlines the word or the sign at the failure's place, or removes the mark if there is none. */
export function markFailure(editor: EditorView, failure?: Failure): void {
  const { state } = editor;
  if (failure?.position === undefined) return editor.dispatch(setDiagnostics(state, []));
  const from = offsetOf(state, failure.position);
  const rest = state.sliceDoc(from, state.doc.lineAt(from).to);
  const to = from + /^(?:[\p{L}\p{M}\p{N}_]+|.?)/u.exec(rest)![0].length;
  const { message } = failure;
  editor.dispatch(setDiagnostics(state, [{ from, to, severity: "error", message }]));
}

export function goTo(editor: EditorView, position: Position): void {
  const anchor = offsetOf(editor.state, position);
  editor.dispatch({
    selection: { anchor },
    effects: EditorView.scrollIntoView(anchor, { y: "center" }),
  });
  editor.focus();
}
