/** The Docs of chains, generators and names. */
import { Kind } from "../../../syntax/kinds.js";
import type { Chain } from "../../../syntax/nodes.js";
import { Level } from "../../../syntax/operators.js";
import { type Context, Place } from "../../context.js";
import {
  ChainForm,
  type ChainPiece,
  type GeneratorClause,
  type GeneratorPiece,
  type NamesPiece,
} from "../../pieces/chain.js";
import { textOf } from "../../pieces/piece.js";
import { isAction, isShortComparison } from "../../shapes.js";
import { leadOf, SHORT_SUBSCRIPT_WIDTH, type Translator } from "./arrangement.js";
import { joinOperands, Joints, Operands } from "./chain.js";
import { continuing } from "./continuation.js";
import { type Doc, has, Trait, widthOf } from "./doc/box.js";
import {
  concat,
  flat,
  group,
  hanging,
  hardBlankLine,
  indent,
  isolated,
  keptLine,
  line,
  packedLine,
  pair,
  verbatim,
} from "./doc/doc.js";
import { tolerant } from "./tolerance.js";

function jointsOf({ level, operands }: Chain, place: Place): Joints {
  if (level === Level.And || level === Level.Or) {
    return place === Place.Statement && isAction(operands[operands.length - 1])
      ? Joints.Guard
      : Joints.Logical;
  }
  return level === Level.Times ? Joints.Filled : level === Level.Plus ? Joints.Sum : Joints.Stacked;
}

/** Adds the operand at `index`, after its operator or, if its author put that first, with it. */
function addOperand(into: Operands, chain: ChainPiece, index: number, to: Translator): void {
  const { context } = into;
  const { operators, operands, nodes } = chain;
  const gap = chain.gaps?.[index];
  const isSign = isSigned(chain, context);
  const doc = to.doc(operands[index]);
  const mayLead = (context.options.keepsLeadingOperators || isSign) && context.heedsBreaks;
  if (!gap?.isBeforeOperator || !mayLead) {
    return into.add(doc, nodes[index], to.doc(operators[index - 1]), leadOf(gap, context, to));
  }
  const isTight = isSign && /[\p{L}(]/u.test(context.text[nodes[index].start]);
  const after = gap.isAfterOperator ? keptLine : isTight ? "" : " ";
  const operator = verbatim(textOf(operators[index - 1]).trimStart());
  into.add(doc, nodes[index], "", concat([keptLine, operator, after]));
}

function isSigned({ isSignedColumn }: ChainPiece, { options, heedsBreaks }: Context): boolean {
  return isSignedColumn && heedsBreaks && !options.keepsLeadingOperators;
}

function plainChain(chain: ChainPiece, joints: Joints, place: Place, to: Translator): Doc {
  const operands = new Operands(joints, place, to.contextOf(chain));
  operands.add(to.doc(chain.operands[0]), chain.nodes[0]);
  for (let i = 1; i < chain.operands.length; i++) addOperand(operands, chain, i, to);
  return joinOperands(operands);
}

function operatorsDoc(chain: ChainPiece, node: Chain, place: Place, to: Translator): Doc {
  const context = to.contextOf(chain);
  const { operands, operators, gaps } = chain;
  const isShort = isShortComparison(node);
  // In `a + b > 0` the sum is all that can break, so it stands where the whole does.
  const doc =
    isShort && leadOf(gaps?.[1], context, to) === undefined
      ? concat([
          to.doc(operands[0], place === Place.Flush ? place : undefined),
          to.doc(operators[0]),
          " ",
          to.doc(operands[1]),
        ])
      : plainChain(
          chain,
          jointsOf(node, place),
          isSigned(chain, context) ? Place.Flush : place,
          to,
        );
  // `if abs(`, its argument and `) > tol` would read as a block.
  if (place === Place.Condition && isShort && node.operands[0].kind === Kind.Call) {
    return tolerant(doc, context);
  }
  return place === Place.Subscript && widthOf(doc) <= SHORT_SUBSCRIPT_WIDTH ? flat(doc) : doc;
}

/** Nested ones make a ladder, with one case a line. */
function ternaryDoc(chain: ChainPiece, place: Place, to: Translator): Doc {
  const context = to.contextOf(chain);
  const { operands, nodes } = chain;
  if (operands.length === 3) {
    return continuing(plainChain(chain, Joints.Ternary, place, to), context);
  }
  const all = new Operands(Joints.Apart, place, context);
  for (let i = 0; i < operands.length; i += 2) {
    if (i === 0) all.add(to.doc(operands[0]), nodes[0]);
    else addOperand(all, chain, i, to);
    if (i === operands.length - 1) break;
    all.growLast(
      (condition) => {
        const step = new Operands(Joints.Apart, Place.Plain, context);
        step.add(condition, nodes[i]);
        addOperand(step, chain, i + 1, to);
        return joinOperands(step);
      },
      nodes[i + 1],
    );
  }
  return continuing(joinOperands(all), context);
}

function iterationDoc(chain: ChainPiece, place: Place, to: Translator): Doc {
  const context = to.contextOf(chain);
  const { longChains } = context.options;
  const { operands, operators, nodes } = chain;
  const lead = leadOf(chain.gaps?.[1], context, to);
  const mayBreak =
    longChains === "stacked" ||
    (longChains === "compact" && nodes[1].kind === Kind.Call) ||
    lead !== undefined;
  const left = to.doc(operands[0]);
  if (!mayBreak) return concat([left, to.doc(operators[0]), " ", to.doc(operands[1], place)]);
  const both = new Operands(place === Place.Flush ? Joints.Filter : Joints.Stacked, place, context);
  both.add(left, nodes[0]);
  both.add(to.doc(operands[1], Place.Plain), nodes[1], to.doc(operators[0]), lead);
  return joinOperands(both);
}

/** Several targets are packed, and the value is indented from the line of the last one. */
function targetsDoc(chain: ChainPiece, to: Translator): Doc {
  const { operands, operators, gaps } = chain;
  const context = to.contextOf(chain);
  const side = (i: number): Doc => {
    const target = to.doc(operands[i]);
    const isIsolated = context.options.longChains === "filled";
    return pair(isIsolated ? isolated(target) : target, to.doc(operators[i] ?? ""));
  };
  const rest = operators.flatMap((_, i) => [
    leadOf(gaps?.[i + 1], context, to) ?? packedLine(),
    side(i + 1),
  ]);
  return group([side(0), indent(rest)]);
}

export function chainDoc(chain: ChainPiece, place: Place, to: Translator): Doc {
  switch (chain.form) {
    case ChainForm.Operators:
      return operatorsDoc(chain, chain.node as Chain, place, to);
    case ChainForm.Ternary:
      return ternaryDoc(chain, place, to);
    case ChainForm.Tuple:
      return plainChain(chain, Joints.Commas, place, to);
    case ChainForm.Header:
      return plainChain(chain, Joints.Stacked, place, to);
    case ChainForm.Parameters:
      return plainChain(chain, Joints.Filled, place, to);
    case ChainForm.Iteration:
      return iterationDoc(chain, place, to);
    case ChainForm.Targets:
      return targetsDoc(chain, to);
  }
}

/** The break of a clause comes before its keyword, or in some styles after it. */
function addClause(operands: Operands, clause: GeneratorClause, to: Translator): void {
  const { context } = operands;
  const { generators, tidies } = context.options;
  const { node, keyword, content } = clause;
  const before = leadOf(clause.gapBefore, context, to);
  const after = leadOf(clause.gapAfter, context, to);
  const wantsAfter = !tidies && (before || after) ? !before : generators === "after";
  if (!wantsAfter || keyword === null) {
    const doc = pair(keyword === null ? "" : `${keyword} `, to.doc(content));
    return operands.add(doc, node, "", before ?? (tidies ? after : undefined));
  }
  // The line after `in` is level with the generator's own.
  const isLevel =
    node.items.length === 1 && node.items[0].kind === Kind.Iteration && generators === "after";
  const doc = to.doc(content, isLevel ? Place.Flush : undefined);
  if (keyword === "for") return operands.add(doc, node, " for", after);
  // The break after `for` comes first.
  const previous = operands.tags[operands.tags.length - 1];
  operands.growLast((latest) => {
    const filtered = new Operands(Joints.Filter, Place.Flush, context);
    filtered.add(latest, previous);
    filtered.add(doc, node, " if", after);
    return joinOperands(filtered);
  }, node);
}

export function generatorDoc(piece: GeneratorPiece, to: Translator): Doc {
  const context = to.contextOf(piece);
  const joints = context.options.longChains === "compact" ? Joints.Apart : Joints.Clauses;
  const operands = new Operands(joints, Place.Flush, context);
  operands.add(to.doc(piece.body), piece.bodyNode);
  for (const clause of piece.clauses) addClause(operands, clause, to);
  return continuing(joinOperands(operands), context);
}

/** The author's lines of names stay, and a line that is too long is packed. */
export function namesDoc({ opening, hasColon, names, context }: NamesPiece, to: Translator): Doc {
  const { heedsBreaks } = context;
  const { longLists } = context.options;
  const isStacked =
    (longLists === "stacked" || longLists === "line") &&
    !(heedsBreaks && names.some(({ gap }) => gap !== undefined));
  const parts = names.flatMap(({ piece, gap, mayStartLine }, i) => {
    let joint = mayStartLine ? (isStacked ? line : packedLine()) : " ";
    if (gap !== undefined) joint = heedsBreaks ? keptLine : line;
    if (gap?.hasBlankLine && i > 0) joint = hardBlankLine;
    return [joint, to.doc(piece), i === names.length - 1 ? "" : ","];
  });
  if (longLists === "filled") {
    const space = !hasColon && names[0]?.gap !== undefined ? 0 : 1;
    return pair(
      to.doc(opening),
      group(parts, (room) => hanging(parts, Math.max(room.fresh - room.here + space, 0))),
    );
  }
  // JuliaFormatter tries the names after its first break on one line.
  const afterBreak = isStacked
    ? parts.findIndex((part) => has(part, Trait.Breakable)) + 1
    : parts.length;
  return pair(
    to.doc(opening),
    group([indent([...parts.slice(0, afterBreak), group(parts.slice(afterBreak))])]),
  );
}
