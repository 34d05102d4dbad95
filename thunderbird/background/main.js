// Thunderbird stops this page when it is idle and starts it again for an event. So every listener is added here, at
// once, and nothing that must outlive the page is kept in a variable.

import { answer, askCompany, linkClicked } from "./dialog.js";
import { forgetTab, refresh, refreshAll, startOver } from "./display.js";
import { defineTags, tagNewMail } from "./tags.js";

const handlers = new Map([
  ["loading", (request, sender) => startOver(sender.tab.id)],
  ["displayed", (request, sender) => refresh(sender.tab.id)],
  ["click", (request, sender) => linkClicked(sender.tab.id, request.url)],
  ["ask", (request, sender) => askCompany(request.tabId ?? sender.tab.id)],
  ["retry", (request) => refresh(request.tabId, { again: true })],
  ["answer", (request) => answer(request)],
]);

messenger.runtime.onMessage.addListener((request, sender) => handlers.get(request.type)?.(request, sender));
messenger.runtime.onStartup.addListener(catchUp);
messenger.messageDisplay.onMessagesDisplayed.addListener((tab) => refresh(tab.id));
messenger.messages.onNewMailReceived.addListener((folder, messages) => tagNewMail(messages));
messenger.tabs.onRemoved.addListener(forgetTab);

/** Once each time the add-on is installed, enabled or started with Thunderbird: mail may be open already. */
async function catchUp() {
  const { started } = await messenger.storage.session.get("started");
  if (started) return;
  await messenger.storage.session.set({ started: true });
  await Promise.all([refreshAll(), defineTags()]);
}

catchUp();
