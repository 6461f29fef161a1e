// Where we knowingly part from one of Julia's parsers. docs/guarantees.md gives the reason for each.
// `refused`, `misread` and `changed` match the names of the parsers that may see such a difference.
const ANY = /./;
const BEFORE_1_14 = /^(?!1\.14)/;
const REFERENCE = /reference/;

export const KNOWN_DIFFERENCES = [
  {
    name: "a wrapping operator",
    pattern: /[-+*−]%/,
    refused: BEFORE_1_14,
    misread: ANY,
  },
  { name: "a wrapping operator", pattern: /[-+*−]%(?![({])/, changed: BEFORE_1_14 },
  {
    name: "a suffix of Julia 1.14",
    pattern: /\s[^\s\w]+ᵅ\s/,
    refused: BEFORE_1_14,
    misread: ANY,
    changed: BEFORE_1_14,
  },
  {
    name: "`in` or `isa` touches its left side",
    pattern: /[^\s_a-z](?:in|isa)\b/,
    misread: ANY,
    changed: REFERENCE,
  },
];
