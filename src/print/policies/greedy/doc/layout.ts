/** From a Doc to text, in one pass. */
import { lengthOf } from "../../../../layout/width.js";
import type { Writer } from "../../../../layout/writer.js";
import type { FormatOptions } from "../../../styles.js";
import { type Box, BoxKind, type Doc, has, headOf, type Next, Trait, widthOf } from "./box.js";

export class Layout {
  private isContinued: boolean = false;

  constructor(
    private readonly writer: Writer,
    private readonly options: FormatOptions,
  ) {}

  /** Prints `doc` as part of a broken group, `inset` columns in. `trailing` columns must follow on its last line. */
  broken(doc: Doc, inset: number, trailing: number): void {
    const { writer } = this;
    if (typeof doc === "string") return writer.write(doc, lengthOf(doc));
    switch (doc.kind) {
      case BoxKind.Concat:
      case BoxKind.Indent:
      case BoxKind.Offset:
      case BoxKind.Anchored:
        return this.brokenParts(doc.parts, this.insetOf(doc, inset), trailing);
      case BoxKind.Group:
      case BoxKind.Attempt:
        return this.group(doc, inset, trailing);
      case BoxKind.Hanging:
        return this.hanging(doc, inset, trailing);
      case BoxKind.Continued:
        return this.continued(doc, inset, trailing);
      case BoxKind.Stream:
        return this.stream(doc.next!, this.insetOf(doc, inset));
      case BoxKind.Isolated:
        return this.brokenParts(doc.parts, inset, 0);
      case BoxKind.Line:
      case BoxKind.PackedLine:
        return writer.newline(inset + doc.step, doc.newlines);
      case BoxKind.Flat:
        return this.flat(doc);
      case BoxKind.Text:
        return writer.write(doc.text, doc.head);
      case BoxKind.Verbatim:
        return writer.writeVerbatim(doc.text);
      case BoxKind.Movable:
        return writer.writeMoved(doc.text, doc.parts[0] as string);
      case BoxKind.TrailingLineComment:
      case BoxKind.TrailingBlockComment:
        writer.writeTrailingComment(doc.text, doc.kind === BoxKind.TrailingLineComment, doc.column);
        return writer.newline(inset, 1);
      case BoxKind.ContinuedComment:
        return writer.moveUnder(doc.column!);
    }
  }

  private insetOf({ kind, step }: Box, outer: number): number {
    if (kind === BoxKind.Anchored) return this.anchor(outer);
    const isInLevels = kind === BoxKind.Indent || kind === BoxKind.Stream;
    return Math.max(0, outer + (isInLevels ? step * this.writer.levelWidth : step));
  }

  private anchor(inset: number): number {
    return this.options.indentsFromLine ? Math.max(inset, this.writer.lineInset) : inset;
  }

  private hanging(box: Box, inset: number, trailing: number): void {
    const { lineInset } = this.writer;
    this.brokenParts(box.parts, this.insetOf(box, inset), trailing);
    this.writer.lineInset = lineInset;
  }

  private continued(box: Box, inset: number, trailing: number): void {
    const { isContinued } = this;
    this.isContinued = true;
    this.brokenParts(box.parts, isContinued ? inset : inset + this.writer.levelWidth, trailing);
    this.isContinued = isContinued;
  }

  private stream(next: Next, inset: number): void {
    for (let parts = next(); parts !== undefined; parts = next()) this.brokenParts(parts, inset, 0);
  }

  private flat(box: Box): void {
    if (box.kind === BoxKind.Attempt) this.writer.writeTrimmed(box.text, box.width);
    else this.writer.write(flatText(box), box.width);
  }

  /** A group that breaks is indented from the line on which it starts. */
  private group(box: Box, outer: number, trailing: number): void {
    const { printWidth, tabWidth } = this.options;
    const here = printWidth - this.writer.column;
    if (!has(box, Trait.Forced) && box.width + trailing <= here) return this.flat(box);
    const inset = this.anchor(outer);
    const fresh = printWidth - this.writer.columnOf(inset);
    const other = box.alternative?.({
      here,
      fresh,
      continuation: inset - outer,
      trailing,
      startsLine: this.writer.startsLine,
      isContinued: this.isContinued,
      tabWidth,
    });
    if (other === undefined) this.brokenParts(box.parts, inset, trailing);
    else this.broken(other, inset, trailing);
  }

  private brokenParts(parts: readonly Doc[], inset: number, trailing: number): void {
    const { writer } = this;
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i];
      if (typeof part === "string") writer.write(part, lengthOf(part));
      else if (part.kind === BoxKind.PackedLine && this.nextFits(part, parts, i + 1, trailing)) {
        writer.write(part.text, part.width);
      } else if (part.kind > BoxKind.Attempt) this.broken(part, inset, 0);
      else {
        const following = this.headOfRest(parts, i + 1, trailing);
        // Most boxes only move their parts, and a call less for those doubles the depth that fits.
        if (part.kind <= BoxKind.Anchored) {
          this.brokenParts(part.parts, this.insetOf(part, inset), following);
        } else this.broken(part, inset, following);
      }
    }
  }

  private nextFits(joint: Box, parts: readonly Doc[], index: number, trailing: number): boolean {
    const next = parts[index];
    const following = has(next, Trait.Forced) ? 0 : this.headOfRest(parts, index + 1, trailing);
    return (
      this.writer.column + joint.width + widthOf(next) + following <=
      this.options.printWidth + joint.overrun
    );
  }

  /** Columns from `parts[index]` to the next place to break. Beyond the width, any number does. */
  private headOfRest(parts: readonly Doc[], index: number, trailing: number): number {
    let columns = 0;
    for (let i = index; i < parts.length; i++) {
      columns += headOf(parts[i]);
      if (has(parts[i], Trait.Breakable) || columns > this.options.printWidth) return columns;
    }
    return columns + trailing;
  }
}

function flatText(box: Box): string {
  const { parts } = box;
  if (parts.length === 0) return box.text;
  let text = "";
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    text += typeof part === "string" ? part : flatText(part);
  }
  return text;
}
