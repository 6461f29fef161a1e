/** Forms that `end` closes. */
import { type Piece, PieceKind } from "../../pieces/piece.js";
import type { Concat } from "../../pieces/text.js";
import type { Output } from "./output.js";
import type { Scope } from "./scope.js";

export function isBlockForm({ parts }: Concat): boolean {
  return parts[parts.length - 1] === "end" && parts.length > 2;
}

/** Statements, and the line break before the keyword that follows them. */
function isBody(piece: Piece): piece is Concat {
  if (typeof piece === "string" || piece.kind !== PieceKind.Concat) return false;
  const [first] = piece.parts;
  return (
    typeof first !== "string" && (first.kind === PieceKind.Block || first.kind === PieceKind.Indent)
  );
}

/**
 * A header is as deep as the body, so what breaks in it stands apart from the statements. A type
 * without a body has no such level.
 *
 *     function solve(          if isopen(file) &&       abstract type Grid{
 *             problem                  isready(file)        N,
 *         )                        read(file)           } end
 *         run(problem)         end
 *     end
 *
 * Where every line is a continuation, only the `end` of `begin` and `quote` is one too.
 *
 *     y = ready ? begin        y = ready ? map(xs) do x
 *             f(x)                     f(x)
 *         end : 0              end : 0
 */
export function writeBlockForm({ parts }: Concat, scope: Scope, out: Output): void {
  const [keyword] = parts;
  const header =
    keyword === "abstract type" || keyword === "primitive type" ? scope : scope.nested();
  const closer = keyword === "begin" || keyword === "quote" ? scope : scope.continued(false);
  for (const part of parts) {
    if (isBody(part)) {
      out.write(part.parts[0], scope, 0);
      out.write(part.parts[1], closer, 0);
    } else out.write(part, header, 0);
  }
}
