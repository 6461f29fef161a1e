/**
 * Lists that start on the line of their bracket and go on below, as YAS and SciML have them.
 *
 *     solve(problem, method;       solve(problem, method;
 *           tolerance=1e-9)            tolerance = 1e-9)
 */
import { Kind } from "../../../syntax/kinds.js";
import { trailingCommaOf } from "../../rules/trailing-comma.js";
import { isLiteralList } from "../../shapes.js";
import { isClosedApart, isKeptOpen, isUnaligned, levelsOf } from "./arrangement.js";
import { type Doc, type Room, Trait } from "./doc/box.js";
import {
  concat,
  hanging,
  line,
  openLine,
  packedLine,
  pair,
  softLine,
  softOpenLine,
} from "./doc/doc.js";
import type { PrintedList } from "./list.js";

/** Whether the list's brackets need no lines of their own. */
export function hangs({ staysOpen, traits, context }: PrintedList): boolean {
  const { longLists, hangingLists, juliaAlignArguments } = context.options;
  if (longLists === "filled" || juliaAlignArguments) return true;
  return (
    hangingLists === "kept" && context.heedsBreaks && (staysOpen || (traits & Trait.Forced) !== 0)
  );
}

/** Whether a break after its bracket stays, where other lists continue under their first item. */
function mayStayOpen({ list, context }: PrintedList): boolean {
  const { options } = context;
  return isUnaligned(list, context) || (options.keepsArraysOpen && list.kind === Kind.Braces);
}

function startsBelow(printed: PrintedList): boolean {
  const { open, leads, context } = printed;
  if (leads?.[0] !== undefined) return true;
  return (
    isKeptOpen(printed) &&
    (!context.options.juliaAlignArguments || mayStayOpen(printed) || open.length > 1)
  );
}

function closesBelow(printed: PrintedList): boolean {
  const { closing, context } = printed;
  return (
    closing !== "" ||
    (isClosedApart(printed) &&
      (!context.options.juliaAlignArguments || (mayStayOpen(printed) && startsBelow(printed))))
  );
}

function leadAt({ leads, context }: PrintedList, index: number): Doc | undefined {
  const lead = leads?.[index];
  return lead === line && !context.heedsBreaks ? undefined : lead;
}

function measureJoint(printed: PrintedList, index: number): Doc {
  const { leads, space, context } = printed;
  if (leadAt(printed, index) !== undefined) return openLine;
  // A list that hangs over several lines is as open as such a list gets.
  if (context.wrap === "join" && leads?.[index] !== undefined) return pair(softOpenLine, space);
  return space === "" ? softLine : line;
}

/** Its first line ends at its first kept break, or at the first mark that one may follow. */
export function measureHanging(printed: PrintedList): Doc[] {
  const { open, close, docs, marks } = printed;
  const parts = [open, startsBelow(printed) ? openLine : open.length > 1 ? " " : ""];
  for (let i = 0; i < docs.length; i++) {
    if (i > 0) parts.push(measureJoint(printed, i));
    parts.push(docs[i], marks[i]);
  }
  parts.push(closesBelow(printed) ? openLine : "", close);
  return parts;
}

export function hangList(printed: PrintedList, room: Room): Doc {
  const { list, open, close, docs, marks, context } = printed;
  const { juliaAlignArguments, juliaOverrun, longLists } = context.options;
  const isBelow = startsBelow(printed);
  const isClosedBelow = closesBelow(printed);
  const alignsAll = juliaAlignArguments && !(isUnaligned(list, context) && isBelow);
  const isAligned = alignsAll || (!isBelow && isLiteralList(list) && longLists === "filled");
  const hasBreak = isBelow || docs.some((_, i) => leadAt(printed, i) !== undefined);
  const levels = docs.length === 1 && !isBelow ? 0 : levelsOf(list, context);
  const step = isAligned ? room.fresh - room.here + "(".length : levels * room.tabWidth;
  const joint = packedLine(0, printed.space, hasBreak ? juliaOverrun : 0);
  const inside: Doc[] = [isBelow ? (leadAt(printed, 0) ?? line) : open.length > 1 ? " " : ""];
  docs.forEach((doc, i) => {
    if (i > 0) inside.push(leadAt(printed, i) ?? joint);
    inside.push(doc, marks[i]);
  });
  inside.push(isClosedBelow ? trailingCommaOf(list, context) : "", printed.closing);
  const lastBreak = isClosedBelow ? line : "";
  return isAligned
    ? concat([open, hanging([...inside, lastBreak], step), close])
    : concat([open, hanging(inside, step), lastBreak, close]);
}
