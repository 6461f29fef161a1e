/** After one bad header, the library takes each body for a header and never hears a message again. */
import { Transform } from "node:stream";

const HEADER = /Content-Length: *(\d+) *\r\n(?:[\w-]+:.*\r\n)*\r\n/i;
const MAX_HEADER_LENGTH = 1024;

/** Passes on the messages that have a sound header, and drops whatever lies between them. */
export function soundMessages(): Transform {
  // In Latin-1, so that a character is a byte.
  let unread = "";
  let bodyLeft = 0;
  return new Transform({
    transform(chunk: Buffer, _encoding, done): void {
      unread += chunk.toString("latin1");
      let passed = "";
      for (;;) {
        const body = unread.slice(0, bodyLeft);
        passed += body;
        bodyLeft -= body.length;
        unread = unread.slice(body.length);
        const header = HEADER.exec(unread);
        if (header === null) break;
        bodyLeft = Number(header[1]);
        passed += `Content-Length: ${bodyLeft}\r\n\r\n`;
        unread = unread.slice(header.index + header[0].length);
      }
      unread = unread.slice(-MAX_HEADER_LENGTH);
      done(null, Buffer.from(passed, "latin1"));
    },
  });
}
