// Showing the verdict on an opened mail: in the toolbar, which the mail cannot touch, and in the page.

import { displayedMessage, forgetView, saveView, shownView } from "../ui/shown.js";
import { summarise } from "../ui/words.js";
import { check } from "./check.js";

const PAGE_SCRIPTS = ["links", "guard", "banner", "marks", "main"].map((name) => `/page/${name}.js`);
const CHECKING = { verdict: "checking", candidates: [], reasons: [] };

// Tab id -> the check that the tab is waiting for, or has had.
const latest = new Map();

export async function refresh(tabId, { again = false } = {}) {
  // The page first: the selection changes before the page does, so a new page is never paired with an old mail.
  const page = await reachPage(tabId);
  const messageId = (await displayedMessage(tabId))?.id;
  // A page whose mail Thunderbird cannot name still holds its clicks, and has to be told "not checked".
  if (!messageId && (!page || page.judged)) return;
  const job = { key: `${messageId}/${page?.token}` };
  if (!again && latest.get(tabId)?.key === job.key) return;
  latest.set(tabId, job);
  const wanted = () => latest.get(tabId) === job;

  // A warning must outlast the engine, so a second check of the same page cannot replace one with "not checked".
  const earlier = page?.judged ? await shownView(tabId, messageId) : null;
  if (!earlier) await showInToolbar(tabId, messageId, CHECKING);
  const view = await check(messageId, { urls: page?.urls, wanted });
  if (!wanted() || (earlier && view.verdict === "unavailable")) return;

  await showInToolbar(tabId, messageId, view);
  if (page) {
    const actions = view.actions.map((action, index) => [page.urls[index], action]);
    await tell(tabId, { type: "show", token: page.token, summary: summarise(view), actions });
  }
}

/** A large mail takes a while to load, and the last one's verdict must not stand above it meanwhile. */
export async function startOver(tabId) {
  latest.delete(tabId);
  await showInToolbar(tabId, null, CHECKING);
}

export async function refreshAll() {
  const tabs = await messenger.tabs.query({ type: ["mail", "messageDisplay"] });
  await Promise.allSettled(tabs.map((tab) => refresh(tab.id, { again: true })));
}

export async function forgetTab(tabId) {
  latest.delete(tabId);
  await forgetView(tabId);
}

async function reachPage(tabId) {
  const page = await tell(tabId, { type: "links" });
  if (page) return page;
  // The manifest's scripts miss a mail that was open before the add-on started, and Thunderbird before 151 ignores them.
  await messenger.scripting.executeScript({ target: { tabId }, files: PAGE_SCRIPTS }).catch(() => {});
  return tell(tabId, { type: "links" });
}

/** Null if the page has gone, or is not a mail (a feed article is a web page). */
function tell(tabId, message) {
  return messenger.tabs.sendMessage(tabId, message, { frameId: 0 }).catch(() => null);
}

function showInToolbar(tabId, messageId, view) {
  const { label, headline, icon } = summarise(view);
  const button = messenger.messageDisplayAction;
  return Promise.all([
    saveView(tabId, messageId, view),
    button.setLabel({ tabId, label }),
    button.setTitle({ tabId, title: `mailguard: ${headline}` }),
    button.setIcon({ tabId, path: icon }),
  ]);
}
