// What each tab shows. Session storage outlives the background page and the engine, and is never written to disk.

const key = (tabId) => `tab:${tabId}`;

/** Null unless the tab shows exactly one mail. */
export async function displayedMessage(tabId) {
  const { messages } = await messenger.messageDisplay.getDisplayedMessages(tabId);
  return messages.length === 1 ? messages[0] : null;
}

/** Null if the saved view belongs to another mail. */
export async function shownView(tabId, messageId) {
  const { [key(tabId)]: shown } = await messenger.storage.session.get(key(tabId));
  return shown && shown.messageId === messageId ? shown.view : null;
}

export function saveView(tabId, messageId, view) {
  return messenger.storage.session.set({ [key(tabId)]: { messageId, view: { ...view, actions: [] } } });
}

export function forgetView(tabId) {
  return messenger.storage.session.remove(key(tabId));
}
