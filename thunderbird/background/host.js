// The line to the Python engine. Requests go one at a time, so a crash or a hang costs only the mail that caused it.

import { say } from "../ui/words.js";

const HOST_NAME = "mailguard";
const PROTOCOL_VERSION = 1;
const REPLY_TIMEOUT_MS = 30_000;
// Or a large attachment would buy a mail its way to "not checked" on a slow machine.
const TIMEOUT_MS_PER_MEGABYTE = 2_000;
// An open port keeps both Python and this page in memory.
const IDLE_TIMEOUT_MS = 5 * 60_000;

class Connection {
  #port = messenger.runtime.connectNative(HOST_NAME);
  #waiting = null;
  #lastId = 0;
  closed = false;
  // The host's answer to "hello", once it has given one.
  greeting = null;

  constructor() {
    this.#port.onMessage.addListener((reply) => {
      if (reply.id !== this.#lastId) return;
      if (reply.error) this.#waiting?.reject(new Error(reply.error));
      else this.#waiting?.resolve(reply.result);
    });
    this.#port.onDisconnect.addListener(() => this.close(say(this.greeting ? "engineStopped" : "engineMissing")));
  }

  async send(request) {
    const megabytes = (request.mail?.length ?? 0) / 1e6;
    const timer = setTimeout(
      () => this.close(say("engineSlow")),
      REPLY_TIMEOUT_MS + megabytes * TIMEOUT_MS_PER_MEGABYTE,
    );
    try {
      if (this.closed) throw new Error(say("engineStopped"));
      this.#waiting = Promise.withResolvers();
      this.#port.postMessage({ ...request, id: ++this.#lastId, language: say("language") });
      return await this.#waiting.promise;
    } finally {
      clearTimeout(timer);
      this.#waiting = null;
    }
  }

  close(cause = "") {
    this.closed = true;
    this.#waiting?.reject(new Error(cause));
    this.#port.disconnect();
  }
}

let connection = null;
let queue = Promise.resolve();
let idleTimer;
let failedStart = null;

async function connect(queuedAt) {
  if (connection && !connection.closed) return connection;
  // A host that hangs at its start would otherwise cost each waiting request a time-out of its own.
  if (failedStart && failedStart.at > queuedAt) throw failedStart.error;
  try {
    connection = new Connection();
    const greeting = await connection.send({ type: "hello" });
    if (greeting.protocol !== PROTOCOL_VERSION) throw new Error(say("engineMismatch"));
    connection.greeting = greeting;
    return connection;
  } catch (error) {
    failedStart = { error, at: performance.now() };
    throw error;
  }
}

/** Run `job(connection)` when its turn comes. Rejects with a message that is fit to show. */
export function withHost(job) {
  const queuedAt = performance.now();
  const result = queue.then(async () => {
    clearTimeout(idleTimer);
    try {
      return await job(await connect(queuedAt));
    } catch (error) {
      // The next request gets a new process, which matters when mailguard was upgraded under the old one.
      connection?.close();
      throw error;
    } finally {
      idleTimer = setTimeout(() => connection?.close(), IDLE_TIMEOUT_MS);
    }
  });
  queue = result.catch(() => {});
  return result;
}
