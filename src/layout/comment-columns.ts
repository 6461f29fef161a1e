/** Sets comments in their columns, once the width of all the code before them is known. */

/** Comments that share one of these start in one column, `gap` after the longest code. */
export interface CommentColumn {
  gap: number;
}

interface Mark {
  column: CommentColumn;
  /** In the text without any padding. */
  offset: number;
  /** Of what stands before the comment on its line. */
  width: number;
}

export class CommentColumns {
  private readonly marks: Mark[] = [];
  private readonly starts: Map<CommentColumn, number> = new Map();

  mark(column: CommentColumn, offset: number, width: number, followsCode: boolean): void {
    this.marks.push({ column, offset, width });
    if (followsCode) {
      this.starts.set(column, Math.max(width + column.gap, this.starts.get(column) ?? 0));
    }
  }

  /** The runs of lines as one text. Each is padded by itself, so that the whole is copied only once. */
  joined(runs: readonly string[]): string {
    const { marks, starts } = this;
    const parts: string[] = [];
    let runStart = 0;
    let next = 0;
    for (const run of runs) {
      if (parts.length > 0) parts.push("\n");
      let copied = 0;
      for (; next < marks.length && marks[next].offset <= runStart + run.length; next++) {
        const { column, offset, width } = marks[next];
        const spaces = Math.max((starts.get(column) ?? 0) - width, 0);
        parts.push(run.slice(copied, (copied = offset - runStart)), " ".repeat(spaces));
      }
      parts.push(run.slice(copied));
      runStart += run.length + 1;
    }
    return parts.join("");
  }
}
