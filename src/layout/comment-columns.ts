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

  padded(text: string): string {
    let result = "";
    let copied = 0;
    for (const { column, offset, width } of this.marks) {
      const spaces = Math.max((this.starts.get(column) ?? 0) - width, 0);
      result += text.slice(copied, offset) + " ".repeat(spaces);
      copied = offset;
    }
    return result + text.slice(copied);
  }
}
