/** The spelling of numbers. None of it changes a value or a type. */
import type { Leaf } from "../../syntax/nodes.js";
import type { Piece } from "../pieces/piece.js";
import type { Style } from "../styles.js";

const DECIMAL_FLOAT = /^([-+−]?)([\d_]*)(\.[\d_]*)?(?:([eEf])([-+−]?)([\d_]+))?$/;
/** Digits beyond these make a `UInt128`, whose text is part of the tree. */
const MOST_HEX_DIGITS = 16;

/** `12` and `1.5`, which most numbers are like. */
const PLAIN = /^-?\d+(?:\.\d+)?$/;

/** `0x123` is a `UInt16`, and `0x0123` shows it. */
function paddedHex(literal: string): string {
  const digits = /^0x([\da-fA-F]+)$/.exec(literal)?.[1];
  if (digits === undefined || digits.length > MOST_HEX_DIGITS) return literal;
  return `0x${digits.padStart(Math.max(2, 2 ** Math.ceil(Math.log2(digits.length))), "0")}`;
}

/** `1.` and `.5E3` become `1.0` and `0.5e3`, and Runic makes `01.50e03` `1.5e3`. */
export function printNumber({ text: literal }: Leaf, style: Style): Piece {
  const { numbers, juliaTrailingZero } = style;
  if (numbers === "pointed") {
    // JuliaFormatter 2 leaves an exponent's number alone, and always adds a leading zero.
    if (literal.includes("e") || literal.includes("E")) {
      if (style.juliaFormatterVersion === "2") return literal;
    } else if (!juliaTrailingZero) return literal.replace(/^([-+]?)\./, "$10.");
  }
  const isCanonical = numbers === "canonical";
  if (!juliaTrailingZero || literal.length === 1 || (!isCanonical && PLAIN.test(literal))) {
    return literal;
  }
  return respelled(literal, numbers);
}

function respelled(literal: string, numbers: Style["numbers"]): string {
  const isCanonical = numbers === "canonical";
  const match = DECIMAL_FLOAT.exec(isCanonical ? literal.replaceAll("−", "-") : literal);
  if (match === null) return isCanonical ? paddedHex(literal) : literal;
  const [, sign, whole, point = "", letter = "", exponentSign = "", exponent = ""] = match;
  if (point === "" && letter === "") return literal;
  const hasPoint = point !== "" || isCanonical || (numbers === "pointed" && letter === "f");
  const trimmed = (digits: string, zeros: RegExp): string =>
    (isCanonical && !digits.includes("_") ? digits.replace(zeros, "") : digits) || "0";
  const mantissa = trimmed(whole, /^0+/) + (hasPoint ? `.${trimmed(point.slice(1), /0+$/)}` : "");
  if (letter === "") return sign + mantissa;
  return (
    sign +
    mantissa +
    (numbers === "pointed" ? letter : letter.toLowerCase()) +
    exponentSign +
    trimmed(exponent, /^0+/)
  );
}
