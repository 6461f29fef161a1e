/**
 * The small edits that turn a text into its formatted form. Formatting changes whitespace and now
 * and then a token, so one pass finds them. A general diff is quadratic where every line changes.
 */
import type { Edit } from "../format/edits.js";

/** After a changed token, this many visible characters must agree before the texts count as in step. */
const PROBE = 4;
/** Texts that do not agree again within this many visible characters get one edit for the rest. */
const MAX_SKIPPED = 256;

function skipSpace(text: string, offset: number): number {
  let at = Math.min(offset, text.length);
  while (text[at] === " " || text[at] === "\n" || text[at] === "\t" || text[at] === "\r") at++;
  return at;
}

function agree(before: string, from: number, after: string, to: number, length: number): boolean {
  if (length === 0) return true;
  return (
    before[from] === after[to] &&
    agree(before, skipSpace(before, from + 1), after, skipSpace(after, to + 1), length - 1)
  );
}

/** The nearest offsets from which the two texts agree again. */
function nextAgreement(before: string, from: number, after: string, to: number): [number, number] {
  const olds = [skipSpace(before, from)];
  const news = [skipSpace(after, to)];
  for (let skipped = 0; skipped <= MAX_SKIPPED; skipped++) {
    for (let i = 0; i <= skipped; i++) {
      const [end, newEnd] = [olds[i], news[skipped - i]];
      if (agree(before, end, after, newEnd, skipped === 0 ? 1 : PROBE)) return [end, newEnd];
    }
    olds.push(skipSpace(before, olds[skipped] + 1));
    news.push(skipSpace(after, news[skipped] + 1));
  }
  return [before.length, after.length];
}

/** An editor has no position inside a CRLF or an astral character. */
function splitsPair(text: string, offset: number): boolean {
  return (
    (text[offset - 1] === "\r" && text[offset] === "\n") ||
    (text.codePointAt(offset - 1) ?? 0) > 0xffff
  );
}

export function changesBetween(before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  const splits = (from: number, to: number): boolean =>
    splitsPair(before, from) || splitsPair(after, to);
  let [from, to] = [0, 0];
  while (from < before.length || to < after.length) {
    if (before.charCodeAt(from) === after.charCodeAt(to)) {
      from++;
      to++;
      continue;
    }
    let [end, newEnd] = nextAgreement(before, from, after, to);
    while (end > from && newEnd > to && before[end - 1] === after[newEnd - 1]) {
      end--;
      newEnd--;
    }
    const [lead, trail] = [Number(splits(from, to)), Number(splits(end, newEnd))];
    const replacement = after.slice(to - lead, newEnd + trail);
    edits.push({ start: from - lead, end: end + trail, replacement });
    [from, to] = [end + trail, newEnd + trail];
  }
  return edits;
}
