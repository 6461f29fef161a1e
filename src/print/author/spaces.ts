/** The author's spaces and blank lines, for a style that `keepsSpaces` where it has no rule. */
import { newlinesBefore } from "../../syntax/lines.js";
import type { Span } from "../../syntax/nodes.js";
import type { Style } from "../styles.js";

export interface Source {
  readonly text: string;
  readonly options: Style;
}

const TAB_AS_SPACES = "    ";

function withoutTabs(spaces: string): string {
  return spaces.replaceAll("\t", TAB_AS_SPACES);
}

/** The spaces from `offset` to the next token, if that is on the same line. Else `usual`. */
export function spacesAfter(offset: number, usual: string, { text, options }: Source): string {
  if (!options.keepsSpaces) return usual;
  let end = offset;
  while (text[end] === " " || text[end] === "\t") end++;
  if (end === text.length || text[end] === "\n" || text[end] === "#") return usual;
  return end === offset ? "" : withoutTabs(text.slice(offset, end));
}

/** The spaces between `offset` and the token before it, if that is on the same line. Else `usual`. */
export function spacesBefore(offset: number, usual: string, { text, options }: Source): string {
  if (!options.keepsSpaces) return usual;
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  if (start === 0 || text[start - 1] === "\n" || text[start - 1] === "#") return usual;
  return start === offset ? "" : withoutTabs(text.slice(start, offset));
}

/** The `;` between two statements on one line. */
export function semicolonAfter(first: Span, second: Span, source: Source): string {
  return `${spacesAfter(first.end, "", source)};${spacesBefore(second.start, " ", source)}`;
}

/** A line break drops the spaces at its place, so they stay only if no line is joined again. */
export function keepsSpacesAtBreaks({ options }: Source): boolean {
  return options.keepsSpaces && options.juliaWrap === "preserve";
}

/** After the opening bracket and before the closer. */
export function spacesInside({ start, end }: Span, source: Source): [string, string] {
  if (!keepsSpacesAtBreaks(source)) return ["", ""];
  return [spacesAfter(start + 1, "", source), spacesBefore(end - 1, "", source)];
}

/** What there is before `offset` beyond the one space that a piece puts there. */
export function extraSpacesBefore(offset: number, source: Source): string {
  return keepsSpacesAtBreaks(source) ? spacesBefore(offset, " ", source).slice(1) : "";
}

/** How many of the blank lines before `offset` stay, inside an expression. */
export function blankLinesBefore(offset: number, { text, options }: Source): number {
  if (!options.keepsSpaces) return 0;
  const most = options.juliaKeepBlankLines ? options.mostBlankLines : 1;
  return Math.max(Math.min(newlinesBefore(text, offset) - 1, most), 0);
}
