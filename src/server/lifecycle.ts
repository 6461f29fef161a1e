/** The protocol allows requests only between `initialize` and `shutdown`. The library does not check. */
import {
  ErrorCodes,
  Message,
  type MessageStrategy,
  type RequestMessage,
  ResponseError,
} from "vscode-languageserver/node";

/** What a request that is out of turn becomes. Its handler answers with the error in its parameters. */
export const REFUSED = "prettierJulia/refused";

type Stage = "new" | "running" | "shut down";

function refusalOf(method: string, stage: Stage): ResponseError | undefined {
  if (stage === "shut down") {
    return new ResponseError(ErrorCodes.InvalidRequest, "The server has been shut down");
  }
  if (stage === "new" && method !== "initialize") {
    return new ResponseError(ErrorCodes.ServerNotInitialized, "`initialize` must come first");
  }
  if (stage === "running" && method === "initialize") {
    return new ResponseError(ErrorCodes.InvalidRequest, "The server is already initialized");
  }
  return undefined;
}

/** Answers a request that is out of turn with an error, and drops such a notification. */
export function lifecycleGuard(): MessageStrategy {
  let stage: Stage = "new";
  return {
    handleMessage(message, next): ReturnType<typeof next> {
      if (Message.isRequest(message)) {
        const error = refusalOf(message.method, stage);
        if (error !== undefined) {
          const refused: RequestMessage = { ...message, method: REFUSED, params: error };
          return next(refused);
        }
        stage = message.method === "shutdown" ? "shut down" : "running";
      } else if (Message.isNotification(message)) {
        if (stage !== "running" && message.method !== "exit") return;
      }
      return next(message);
    },
  };
}
