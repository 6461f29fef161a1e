/**
 * The part of a link after `#`, which a browser sends to no server:
 * `style=blue&width=80&view=diff&code=…`. Links stay in bug reports, so old ones must keep opening.
 */
import { isStyle, isWidth, type Settings, WIDTH_RULE } from "./settings.js";

export interface Shared {
  code: string;
  settings: Settings;
}

/** Browsers refuse longer addresses. It also bounds what a short link can unpack to. */
const MAX_CODE_BYTES = 1_000_000;

export const TOO_LARGE = "A link holds at most 1 MB of code.";

const DAMAGED = "Its code is damaged or cut short. Check that you copied all of the link.";

export class LinkError extends Error {}

/** Gzip has a checksum, so a damaged link cannot open as other code. */
async function pack(code: Blob): Promise<string> {
  const zipped = new Response(code.stream().pipeThrough(new CompressionStream("gzip")));
  const bytes = new Uint8Array(await zipped.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function sizeLimit(): TransformStream<BufferSource, BufferSource> {
  let size = 0;
  return new TransformStream({
    transform(chunk, output): void {
      size += chunk.byteLength;
      if (size > MAX_CODE_BYTES) throw new LinkError(TOO_LARGE);
      output.enqueue(chunk);
    },
  });
}

async function unpack(packed: string): Promise<string> {
  try {
    const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
    const reader = new Blob([Uint8Array.from(binary, (byte) => byte.charCodeAt(0))])
      .stream()
      .pipeThrough(new DecompressionStream("gzip"))
      .pipeThrough(sizeLimit())
      .pipeThrough(new TextDecoderStream("utf-8", { fatal: true, ignoreBOM: true }))
      .getReader();
    let code = "";
    for (let part = await reader.read(); !part.done; part = await reader.read()) code += part.value;
    return code;
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }
}

/** Undefined if the code is too large for a link. */
export async function fragmentOf({ code, settings }: Shared): Promise<string | undefined> {
  const bytes = new Blob([code]);
  if (bytes.size > MAX_CODE_BYTES) return undefined;
  const fields = new URLSearchParams({ style: settings.style });
  if (settings.width !== undefined) fields.set("width", String(settings.width));
  if (settings.showsDiff) fields.set("view", "diff");
  // Last, so that a link that is cut anywhere fails, and does not just lose a setting.
  fields.set("code", await pack(bytes));
  return fields.toString();
}

/** Throws a `LinkError` that says what is wrong. */
export async function readFragment(fragment: string): Promise<Shared> {
  const fields = new URLSearchParams(fragment);
  const code = await unpack(fields.get("code") ?? "");
  const style = fields.get("style") ?? "default";
  const width = fields.get("width");
  if (!isStyle(style)) throw new LinkError(`There is no style named "${style.slice(0, 40)}".`);
  if (width !== null && !isWidth(width)) throw new LinkError(`Its width must be ${WIDTH_RULE}.`);
  const showsDiff = fields.get("view") === "diff";
  return {
    code,
    settings: { style, width: width === null ? undefined : Number(width), showsDiff },
  };
}
