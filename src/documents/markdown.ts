/** As much of Markdown's structure as it takes to find the fences of a page. */
import { leadingWhitespace } from "../syntax/lines.js";

export interface Fence {
  /** What follows the opening marks: the language, and its arguments. */
  info: string;
  /** The opening backticks or tildes. */
  marks: string;
  /** What stands before each line of code in a list or a quote. */
  prefix: string;
  /** The index of the first line of code. */
  first: number;
  /** The index of the closing line, or the number of lines if there is none. */
  end: number;
  /** Why the page's author would not want it touched. */
  hiddenBy: "a prettier-ignore comment" | "an HTML comment" | undefined;
}

/** Indentation, and the marks of any quotes and list items that start on the line. */
const LEAD = /^(?:[ \t>]|(?:[-*+]|\d+[.)])[ \t])*/;
const OPENING = /^(`{3,}(?!.*`)|~{3,})[ \t]*(.*)$/;
/** What makes a fence four columns in part of the page, and not an example of a fence. */
const CONTAINER = /^\s*(?:!!! |[-*+]\s|\d+[.)]\s|\[\^.+\]:|>|:\s)/;
const IGNORE_RANGE = /^<!--\s*prettier-ignore-(start|end)\s*-->/;

function leadingColumns(line: string): number {
  return leadingWhitespace(line, 0).replaceAll("\t", "    ").length;
}

function isIndentedCode(lines: readonly string[], index: number, margin: number): boolean {
  const indentation = leadingColumns(lines[index]);
  if (indentation < margin + 4) return false;
  for (let i = index - 1; i >= 0; i--) {
    const isParent = lines[i].trim() !== "" && leadingColumns(lines[i]) < indentation;
    if (isParent) return !CONTAINER.test(lines[i]);
  }
  return true;
}

function followsIgnoreComment(lines: readonly string[], index: number): boolean {
  const previous = lines.slice(Math.max(index - 2, 0), index).join("\n");
  return /<!--\s*prettier-ignore\s*-->[\s>]*$/.test(previous);
}

/** In the middle of a sentence, `<!--` is more likely to be spoken of than meant. */
function opensComment(text: string): boolean {
  const start = text.lastIndexOf("<!--");
  if (start === -1 || text.includes("-->", start + 2)) return false;
  return text.startsWith("<!--") || text.trimEnd().endsWith("<!--");
}

export function closes(line: string, { marks, prefix }: Pick<Fence, "marks" | "prefix">): boolean {
  const { 1: before, 2: found } = /^([ \t>]*)(`+|~+)\s*$/.exec(line) ?? [];
  return found !== undefined && found.startsWith(marks) && before.length < prefix.length + 4;
}

/** The page is `margin` columns in. */
export function findFences(lines: readonly string[], margin: number): Fence[] {
  const fences: Fence[] = [];
  let isInIgnoredRange = false;
  let isInComment = false;
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i].replace(/^\ufeff|\r$/g, "");
    const lead = LEAD.exec(line)![0];
    const text = line.slice(lead.length);
    if (isInComment && line.includes("-->")) {
      isInComment = opensComment(text.slice(text.indexOf("-->") + 3).trimStart());
      continue;
    }
    const opening = OPENING.exec(text);
    if ((opening === null && !text.includes("<!--")) || isIndentedCode(lines, i, margin)) continue;
    if (opening === null) {
      const edge = IGNORE_RANGE.exec(text)?.[1];
      if (edge !== undefined) isInIgnoredRange = edge === "start";
      isInComment ||= opensComment(text);
      continue;
    }
    const isIgnored = isInIgnoredRange || followsIgnoreComment(lines, i);
    const ignoredBy = isIgnored ? "a prettier-ignore comment" : undefined;
    const fence: Fence = {
      info: opening[2],
      marks: opening[1],
      prefix: lead.replace(/[^\t>]/g, " "),
      first: i + 1,
      end: i + 1,
      hiddenBy: isInComment ? "an HTML comment" : ignoredBy,
    };
    // A comment ends at its `-->`, also in what looks like a fence.
    const endsAt = (next: string): boolean =>
      closes(next, fence) || (isInComment && next.includes("-->"));
    while (fence.end < lines.length && !endsAt(lines[fence.end])) fence.end++;
    fences.push(fence);
    i = fence.end < lines.length && !closes(lines[fence.end], fence) ? fence.end - 1 : fence.end;
  }
  return fences;
}
