// Having one mail checked. The result is the host's view of the report (mailguard/addon/view.py).

import { say } from "../ui/words.js";
import { withHost } from "./host.js";

/**
 * Never rejects: without the engine the verdict is "unavailable" and the reason says why.
 * `urls` and `clicked` are links as displayed. If `wanted()` has turned false by its turn, the result is null.
 */
export async function check(messageId, { urls, clicked, decrypt = true, wanted = () => true } = {}) {
  try {
    const mail = await readMail(messageId, decrypt);
    return await withHost((host) => (wanted() ? send(host, mail, { type: "check", urls, clicked }) : null));
  } catch (error) {
    return { verdict: "unavailable", company: null, candidates: [], reasons: [error.message], actions: [] };
  }
}

/** Store which company the mail claims to be, and check it again. Rejects if the answer could not be stored. */
export async function remember(messageId, brand, clicked) {
  const mail = await readMail(messageId, true);
  return withHost((host) => send(host, mail, { type: "answer", brand, clicked }));
}

async function readMail(messageId, decrypt) {
  try {
    return await messenger.messages.getRaw(messageId, { data_format: "File", decrypt });
  } catch (error) {
    // A mail can be dressed up as undecryptable and still show links, so it is checked as it stands.
    if (decrypt) return readMail(messageId, false);
    throw new Error(say("mailUnavailable"), { cause: error });
  }
}

async function send(host, mail, request) {
  if (mail.size > host.greeting.maxMailBytes) return host.send({ ...request, tooLarge: true });
  return host.send({ ...request, mail: new Uint8Array(await mail.arrayBuffer()).toBase64() });
}
