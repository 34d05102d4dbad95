// From a stopped click to the dialog. The dialog is a window of its own, so the mail can neither cover nor restyle it.

import { displayedMessage, shownView } from "../ui/shown.js";
import { check, remember } from "./check.js";
import { refreshAll } from "./display.js";
import { retag } from "./tags.js";

export async function linkClicked(tabId, url) {
  const messageId = (await displayedMessage(tabId))?.id;
  // Checked afresh, for the user may have answered in the reviewer since the mail was opened.
  let view = await check(messageId, { clicked: url });
  const shown = await shownView(tabId, messageId);
  if (view.verdict === "unavailable") {
    const warned = ["phishing", "suspicious"].includes(shown?.verdict);
    view = warned ? shown : view;
    const host = URL.parse(url)?.hostname ?? "";
    view.link = { url: url.slice(0, 600), host, company: view.company, action: warned ? "warn" : "unchecked" };
  } else if (view.verdict !== shown?.verdict) {
    refreshAll();
  }
  if (view.link.action === "open" && /^https?:/.test(url)) await messenger.windows.openDefaultBrowser(url);
  else await openDialog({ messageId, view, url });
}

export async function askCompany(tabId) {
  const message = await displayedMessage(tabId);
  const view = await shownView(tabId, message?.id);
  if (view) await openDialog({ messageId: message.id, view });
}

export async function answer({ messageId, brand, url }) {
  const view = await remember(messageId, brand, url);
  refreshAll();
  retag(messageId, view.verdict).catch(console.error);
  return view;
}

async function openDialog(state) {
  const id = `dialog:${crypto.randomUUID()}`;
  await messenger.storage.session.set({ [id]: { ...state, openedAt: Date.now() } });
  await messenger.windows.create({
    type: "popup",
    url: `/ui/dialog.html#${id}`,
    width: 620,
    height: 470,
    allowScriptsToClose: true,
  });
}
