/** Julia's operators: how they are spelled, how tightly they bind and which roles they play. */
import {
  Char,
  codeAt,
  codePointAt,
  isOperatorSuffix,
  NEWEST_SUFFIXES,
  normalizeName,
} from "./characters.js";

/** Binding strength, loosest first. */
export const enum Level {
  None,
  Assignment,
  Comma,
  Pair,
  Ternary,
  Arrow,
  Or,
  And,
  Comparison,
  PipeLeft,
  PipeRight,
  Range,
  Plus,
  Times,
  Rational,
  Shift,
  Power,
  Declaration,
}

export class Operator {
  /** As written. */
  readonly text: string;
  readonly afterSpace: string;
  /** The normalized name, which the tree holds. */
  readonly symbol: string;
  readonly level: Level;
  readonly dotted: boolean;
  /** May stand before an operand: `-x`. */
  readonly unary: boolean;
  /** In `[a -b]` it starts a new element. */
  readonly splitsElements: boolean;
  /** Is syntax, and so cannot name a function. */
  readonly syntactic: boolean;
  /** `+%`, `-%` or `*%`. */
  readonly wraps: boolean;
  /** `.`, `'` or `.'`, which apply to what precedes them. */
  readonly isPostfix: boolean;
  readonly takesSuffix: boolean;
  readonly suffixed: boolean;
  /** Where in `text` a suffix starts that is new in Julia 1.14, or -1. */
  readonly newestSuffix: number;
  /** A list of just this operator, for all chains of two operands to share. */
  readonly alone: readonly Operator[] = [this];
  /** The longer operators seen so far, by the ASCII character that follows this one. */
  readonly longer: (Operator | null | undefined)[] = new Array<undefined>(Char.LastAscii + 1).fill(
    undefined,
  );

  /** `base` is the normalized spelling without a suffix, and `name` is that without a dot. */
  constructor(text: string, base: string, name: string, level: Level, suffixed: boolean) {
    this.text = interned(text);
    this.afterSpace = interned(` ${text}`);
    this.symbol = interned(suffixed ? normalizeName(text) : base);
    this.level = level;
    this.dotted = name !== base;
    this.unary =
      !suffixed && (isAmong("+ - +% -% ! ~ ¬ √ ∛ ∜ ⋆ ± ∓", name) || isAmong("<: >:", base));
    this.splitsElements =
      !suffixed && (isAmong("+ - +% -% ⋆ ± ∓ ~", name) || isAmong("$ & :", base));
    this.syntactic =
      (level === Level.Assignment && name.endsWith("=")) || isAmong("&& || . ... ->", name);
    this.wraps = isAmong("+% -% *%", name);
    this.isPostfix = text === "." || text === "'" || text === ".'";
    this.takesSuffix =
      level !== Level.Assignment &&
      level !== Level.Range &&
      (!isAmong(NEVER_SUFFIXED, name) || isAmong(".<: .>:", base));
    this.suffixed = suffixed;
    this.newestSuffix = suffixed ? text.search(`[${NEWEST_SUFFIXES}]`) : -1;
  }
}

/** For each level, its ASCII operators and a character class of its Unicode ones. */
const TABLE: readonly (readonly [Level, string, RegExp?])[] = [
  [
    Level.Assignment,
    "= += -= *= +%= -%= *%= /= //= \\= ^= ÷= %= <<= >>= >>>= |= &= ⊻= ~ := $=",
    /[≔≕⩴]/,
  ],
  [Level.Pair, "=>"],
  [Level.Ternary, "?"],
  [
    Level.Arrow,
    "--> <-- <--> 🢲",
    /[←→↔↚↛↜-↞↠↢-↤↦↩-↬↮↶↷↺-↽⇀⇁⇄⇆⇇⇉⇋-⇐⇒⇔⇚-⇝⇠⇢⇴⇶-⇿⟵-⟷⟹-⟿⤀-⤇⤌-⤑⤔-⤘⤝-⤠⥄-⥈⥊⥋⥎⥐⥒⥓⥖⥗⥚⥛⥞⥟⥢⥤⥦-⥭⥰⥷⥺⧴⬰-⭄⭇-⭌￩￫]/,
  ],
  [Level.Or, "||"],
  [Level.And, "&&"],
  [
    Level.Comparison,
    "< > <= >= == === != !== <: >: in isa",
    /[∈-∍∝∥∦∷∺∻∽∾≁-≎≐-≓≖-⊋⊏-⊒⊜⊢⊣⊩⊬⊮⊰-⊷⋍⋐⋑⋕-⋭⋲-⋿⟂⟈⟉⟒⦷⧀⧁⧡⧣-⧥⩦⩧⩪-⩳⩵-⫙⫪⫫⫷-⫺]/,
  ],
  [Level.PipeLeft, "<|"],
  [Level.PipeRight, "|>"],
  [Level.Range, ": ..", /[…⁝⋮-⋱]/],
  [Level.Plus, "+ - +% -% | ++ $", /[¦±∓∔∨∪∸≏⊎⊔-⊖⊞⊟⊻⊽⋎⋓⟇⧺⧻⨈⨢-⨮⨹⨺⩁⩂⩅⩊⩌⩏⩐⩒⩔⩖⩗⩛⩝⩡-⩣]/],
  [
    Level.Times,
    "* *% / \\ % &",
    /[×÷⅋∗-∙∤∧∩≀⊍⊓⊗-⊛⊠⊡⊼⋄-⋇⋉-⋌⋏⋒⌿▷⟑⟕-⟗⦸⦼⦾⦿⧶⧷⨇⨝⨟⨰-⨸⨻-⨽⩀⩃⩄⩋⩍⩎⩑⩓⩕⩘⩚⩜⩞-⩠⫛]/,
  ],
  [Level.Rational, "//"],
  [Level.Shift, "<< >> >>>"],
  [Level.Power, "^", /[↑↓⇵⟰⟱⤈-⤋⤒⤓⥉⥌⥍⥏⥑⥔⥕⥘⥙⥜⥝⥠⥡⥣⥥⥮⥯￪￬]/],
  [Level.Declaration, "::"],
  [Level.None, "! ' . ... -> where", /[¬√∛∜]/],
];

const NEVER_DOTTED = ":= $= ? : .. $ :: . ... -> in isa where";
const NEVER_SUFFIXED = "? && || :: . ... -> <: >: $ ' in isa where";

function isAmong(words: string, word: string): boolean {
  return ` ${words} `.includes(` ${word} `);
}

function levelOf(name: string): Level | undefined {
  return TABLE.find(
    ([, words, characters]) =>
      isAmong(words, name) || (name.length === 1 && characters?.test(name)),
  )?.[0];
}

/** Engines compare property names by address, and other strings by content. */
function interned(text: string): string {
  return Object.keys({ [text]: true })[0];
}

function describe(spelling: string, suffix: string = ""): Operator | null {
  const base = Array.from(spelling, normalizeName).join("");
  const dotted = base.length > 1 && base[0] === "." && base[1] !== ".";
  const name = dotted ? base.slice(1) : base;
  const level = levelOf(name);
  if (level === undefined || (dotted && isAmong(NEVER_DOTTED, name))) return null;
  return new Operator(spelling + suffix, base, name, level, suffix !== "");
}

const bySpelling = new Map<string, Operator | null>();

function lookUp(text: string): Operator | null {
  let operator = bySpelling.get(text);
  if (operator === undefined) bySpelling.set(text, (operator = describe(text)));
  return operator;
}

/** The operator with this exact spelling, which the caller knows to exist. */
export function operatorNamed(text: string): Operator {
  const operator = lookUp(text);
  if (operator === null) throw new Error(`${text} is not an operator`);
  return operator;
}

const asciiOperators = new Array<Operator | null | undefined>(128).fill(undefined);

export function operatorOf(code: number): Operator | null {
  if (code <= Char.Space) return null;
  if (code > Char.LastAscii) return lookUp(String.fromCodePoint(code));
  const known = asciiOperators[code];
  return known === undefined ? (asciiOperators[code] = lookUp(String.fromCharCode(code))) : known;
}

/** The operator that is `operator` and one more character, if there is one. */
export function extend(operator: Operator, code: number): Operator | null {
  const known = code > Char.LastAscii ? undefined : operator.longer[code];
  if (known !== undefined) return known;
  const longer = lookUp(operator.text + String.fromCodePoint(code));
  if (code <= Char.LastAscii) operator.longer[code] = longer;
  return longer;
}

export function suffixEnd(text: string, start: number): number {
  let end = start;
  for (let code; isOperatorSuffix((code = codePointAt(text, end)));) end += code > 0xffff ? 2 : 1;
  return end;
}

/** The longest operator at `start`, with its suffix, or null if none starts there. */
export function readOperator(text: string, start: number): Operator | null {
  let operator = operatorOf(codePointAt(text, start));
  if (operator === null) return null;
  let end = start + operator.text.length;
  for (let code; startsOperator((code = codePointAt(text, end)));) {
    // `-->` and `<--` are operators although `--` and `<-` are not.
    const longer: Operator | null =
      extend(operator, code) ?? (code === Char.Minus ? lookUp(text.slice(start, end + 2)) : null);
    if (longer === null) break;
    operator = longer;
    end = start + longer.text.length;
  }
  if (!operator.takesSuffix || !isOperatorSuffix(codePointAt(text, end))) return operator;
  return describe(operator.text, text.slice(end, suffixEnd(text, end)));
}

export function startsOperator(code: number): boolean {
  return operatorOf(code) !== null;
}

/** After a number, a dot before one of these belongs to an operator: `1.5.+x`. */
export function followsOperatorDot(code: number): boolean {
  return code > Char.Space && extend(operatorOf(Char.Dot)!, code) !== null;
}

/** Why the operator at `start` cannot be followed by what follows it, if that is so. */
export function misspelling(operator: Operator, text: string, start: number): string | undefined {
  const next = codeAt(text, start + operator.text.length);
  if (!startsOperator(next)) return undefined;
  if (next === Char.Star && operator.text === "*") {
    return "`**` is not an operator: write `x^y` for a power and `x...` to splat";
  }
  if (next === Char.Minus && isAmong("- .- <-- .<--", operator.text)) {
    if (/^--[ \t]*(?:[\r\n;)#]|$)/.test(text.slice(start, start + 20))) {
      return "`--` is not an operator: write `i -= 1` to count down";
    }
    return `\`${operator.text}-\` is not an operator: put a space before the last \`-\``;
  }
  if (operator.text === ".." && !":'$?".includes(text[start + 2])) {
    return `\`..${text[start + 2]}\` is not an operator: put a space after \`..\``;
  }
  return undefined;
}
