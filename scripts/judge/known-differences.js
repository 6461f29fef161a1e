// Where we knowingly part from one of Julia's parsers. docs/julia-versions.md gives the reason for each.
// `refused`, `misread` and `changed` match the names of the parsers that may see such a difference.
const ANY = /./;
const BEFORE_1_14 = /^(?!1\.14)/;
const FLISP = /flisp|^1\.\d$/;
const BEFORE_1_7 = /^1\.[0-6]$/;

export const KNOWN_DIFFERENCES = [
  {
    name: "an operator of Julia 1.7",
    pattern: /\.&&|\.\|\|/,
    refused: BEFORE_1_7,
    changed: BEFORE_1_7,
  },
  { name: "`;;` in a matrix with spaces", pattern: /[[{][^]*;\s*;/, refused: BEFORE_1_7 },
  { name: "a wrapping operator", pattern: /[-+*−]%[({]/, refused: BEFORE_1_14, misread: ANY },
  {
    name: "an operator of Julia 1.14",
    pattern: /[-+*−]%(?![({])|(?:\.:|function\s*)[-+*−]%|(?:\s|=#)[^\s\w]+ᵅ(?![^\s;])|'ᵅ/,
    refused: BEFORE_1_14,
    misread: ANY,
    changed: BEFORE_1_14,
  },
  {
    name: "`in` or `isa` touches its left side",
    pattern: /(?:[^\s_a-z]|\d\w*)(?:in|isa)\b/,
    refused: /^1\.1[0-3]/,
    misread: ANY,
    changed: FLISP,
  },
  {
    name: "a body follows `where {T}` on its line",
    pattern:
      /function[^]*where[^]*\} *(?:#=[^]*=# *)?[-+:$&<>~.[({]|function[^]*where[^]*\}[^\s,;)\]}]/,
    misread: ANY,
    changed: FLISP,
  },
  {
    name: "a line break after `public`",
    pattern: /public\s*(?:#[^]*)?\n/,
    refused: /flisp|^1\.\d$|1\.10/,
  },
  {
    name: "a line break after `.`, `::` or `global`",
    pattern: /(?:\.|::|global|local)\s*(?:#[^]*)?\n/,
    misread: ANY,
  },
  {
    name: "`typegroup` as a name",
    pattern: /::\s*(?:#[^]*)?\n\s*typegroup/,
    refused: /1\.14/,
  },
  {
    name: "a number in doubled parentheses",
    pattern: /\(\([-+]?[\d.]\S*\)\)/,
    refused: /1\.1[34]/,
  },
  { name: "an operator as a type", pattern: /::\s*(?:#[^]*)?\n\s*[$&:]/, refused: ANY },
  {
    name: "`;;` and a line break in a matrix",
    pattern: /;;\s*(?:#[^]*)?\n\s*[\]}]|[[{][^]*\n[^]*[^\s;];;\n[^]*[\]}]/,
    misread: ANY,
  },
  { name: "`typegroup` as a name", pattern: /typegroup\s*\$/, refused: /1\.14/ },
  {
    name: "more follows a generator in parentheses",
    pattern: /\([^]*\sfor\s/,
    refused: /1\.1[01]/,
  },
  {
    name: "a signed number before `::` or `->`",
    pattern: /[-+−][\d.][\w.]*\s*(?:::|->)/,
    refused: /flisp|^1\.\d$|1\.1[01]/,
    misread: ANY,
  },
  {
    name: "`for` after `@doc`, or `end` in a comprehension",
    pattern: /@(?:\w+\.)?doc\s[^]*\sfor\s|\[[^]*\sfor\s[^]*\bend\s*\]/,
    refused: FLISP,
  },
  {
    name: "a colon as a function's name",
    pattern: /function\s*:\s/,
    refused: /flisp|^1\.\d$|1\.1[01]/,
  },
  { name: "a dotted operator", pattern: /\.(?::|--)|\s\.[-+]\S[^]*;;/, refused: /1\.1[34]/ },
  {
    name: "a token that the flisp parser cuts short",
    pattern: /0x[\w.]+p[-+]?\d+f|[-+−]\.[-+]|var"[^"]*\0/,
    misread: ANY,
  },
  { name: "`<:` after a line break", pattern: /\n\s*[<>]:/, refused: /1\.1[01]/ },
  {
    name: "more follows an exported macro or `$`",
    pattern: /(?:export|public)\b[^]*(?:@[^\w\s$]|@\w+ *[^\s\w,;#]|\n\s*\$)/,
    misread: ANY,
  },
  {
    name: "`begin` in a comprehension",
    pattern: /\[[^]*\sfor\s[^]*\bbegin\s*[^\s\w]/,
    misread: ANY,
  },
  {
    name: "a malformed token",
    pattern: /::\s*&ᵗ|\b0[xob][\w.]+\.|[-+*:.$&!<√"`]'|0x\w+'|\de[-+](?!\d)|@[\d=(]|@\.\S|\.\d+\./,
    refused: ANY,
    misread: ANY,
  },
  {
    name: "the adjoint of a string, an operator or a keyword",
    pattern: /(?:[:$][^\s\w()']+|["`]|[.:](?:function|for|if|do|end))'/,
    refused: ANY,
    changed: /^1/,
  },
];
