// Tagging flagged mail. The keys are the IMAP keywords that `mailguard watch` sets, in Thunderbird's lower case, so
// the two agree and the daemon's tags show here too.

import { say } from "../ui/words.js";
import { check } from "./check.js";

const TAGS = new Map([
  ["phishing", { key: "$phishing", color: "#C5221F" }],
  ["suspicious", { key: "mailguardsuspicious", color: "#B06000" }],
  ["ambiguous", { key: "mailguardask", color: "#8A6D00" }],
]);

export async function tagNewMail(firstPage) {
  // One at a time, so that the mail on screen never waits behind a whole download.
  for (const id of await allIds(firstPage)) {
    // Decrypting could ask for a passphrase out of nowhere.
    const { verdict } = await check(id, { decrypt: false });
    // A mail filter may have moved or deleted it meanwhile.
    if (TAGS.has(verdict)) await retag(id, verdict).catch(console.error);
  }
}

/** Give the mail its verdict's tag, if any, in place of our others. The user's own tags stay. */
export async function retag(messageId, verdict) {
  const message = await messenger.messages.get(messageId);
  if (message.external) return;
  await defineTags();
  const ours = new Set(TAGS.values().map((tag) => tag.key));
  const tags = message.tags.filter((key) => !ours.has(key));
  if (TAGS.has(verdict)) tags.push(TAGS.get(verdict).key);
  await messenger.messages.update(messageId, { tags });
}

let defining = null;

/** Calls that overlap share one run, because Thunderbird refuses to create a tag twice. */
export function defineTags() {
  defining ??= createMissingTags().finally(() => (defining = null));
  return defining;
}

async function createMissingTags() {
  const known = new Set((await messenger.messages.tags.list()).map((tag) => tag.key));
  for (const [verdict, { key, color }] of TAGS) {
    if (!known.has(key)) await messenger.messages.tags.create(key, `${say(`label_${verdict}`)} (mailguard)`, color);
  }
}

async function allIds(firstPage) {
  const ids = [];
  for (let page = firstPage; page; page = page.id && (await messenger.messages.continueList(page.id))) {
    ids.push(...page.messages.map((message) => message.id));
  }
  return ids;
}
