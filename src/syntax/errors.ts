/** Errors that point at a place in the source, in the form that gives Prettier's code frame. */

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

export function positionAt(text: string, offset: number): Position {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf("\n"); at !== -1 && at < offset; at = text.indexOf("\n", at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}

export class SourceError extends SyntaxError {
  readonly loc: { start: Position };
  /** The message without its position. */
  readonly reason: string;
  readonly offset: number;

  constructor(reason: string, text: string, offset: number) {
    const start = positionAt(text, offset);
    super(`${reason} (${start.line}:${start.column})`);
    this.loc = { start };
    this.reason = reason;
    this.offset = offset;
  }
}
