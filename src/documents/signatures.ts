const STRING_OR_COMMENT = /"""[^]*?"""|"(?:\\[^]|[^"\\])*"|`[^`]*`|#.*/g;
/** A comma that ends a bracket, with the next argument right behind it. */
const OPTIONAL_ARGUMENT = /, ?\](?:[\p{L}_[(]|::)/u;

/**
 * Manuals write an optional argument in brackets: `sample([rng, ]urn, n)`. That parses, as a
 * product, but it is no code, and would lose its comma.
 */
export function showsOptionalArgument(code: string): boolean {
  return (
    OPTIONAL_ARGUMENT.test(code) && OPTIONAL_ARGUMENT.test(code.replace(STRING_OR_COMMENT, '""'))
  );
}
