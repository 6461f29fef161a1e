/** The value and type of a number literal. */
import { coreMacro, type LazyExpr } from "./expr.js";

function float(type: string, value: number): LazyExpr {
  return { [type]: Object.is(value, -0) ? "-0" : String(value) };
}

function hexFloat(digits: string): number {
  const [mantissa, exponent] = digits.slice(2).split(/[pP]/);
  const [whole, fraction = ""] = mantissa.split(".");
  const power = Number(exponent) - 4 * fraction.length;
  // Two steps, because 2 ** power alone can leave the range that the product is in.
  const half = Math.trunc(power / 2);
  const significand = Number(BigInt(`0x${whole}${fraction}`));
  return significand === 0 ? 0 : significand * 2 ** half * 2 ** (power - half);
}

/** The type follows the digits written: `0x01` is a `UInt8` and `0x001` a `UInt16`. */
function unsigned(digits: string): LazyExpr {
  const value = BigInt(digits);
  const bitsPerDigit = digits[1] === "x" ? 4 : digits[1] === "o" ? 3 : 1;
  const bits =
    bitsPerDigit === 3 && digits[2] !== "0"
      ? value.toString(2).length
      : (digits.length - 3) * bitsPerDigit + 1;
  const size = [8, 16, 32, 64].find((candidate) => bits <= candidate);
  if (size !== undefined) return { [`UInt${size}`]: value.toString() };
  return coreMacro(bits <= 128 ? "@uint128_str" : "@big_str", { String: digits });
}

function signed(digits: string): LazyExpr {
  const value = BigInt(digits);
  if (BigInt.asIntN(64, value) === value) return { Int64: value.toString() };
  const macro = BigInt.asIntN(128, value) === value ? "@int128_str" : "@big_str";
  return coreMacro(macro, { String: digits });
}

export function numberValue(literal: string): LazyExpr {
  const text = literal.replaceAll("_", "").replaceAll("−", "-").replace(/^\+/, "");
  const isNegative = text.startsWith("-");
  const digits = isNegative ? text.slice(1) : text;
  if (/^0x.*[pP]/.test(digits)) return float("Float64", hexFloat(digits) * (isNegative ? -1 : 1));
  if (/^0[xob]/.test(digits)) {
    return isNegative ? ["call", "-", unsigned(digits)] : unsigned(digits);
  }
  if (text.includes("f")) return float("Float32", Math.fround(Number(text.replace("f", "e"))));
  return /[.eE]/.test(text) ? float("Float64", Number(text)) : signed(text);
}
