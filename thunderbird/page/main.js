// The displayed mail's side of the talk with the background page.

globalThis.mailguardPage ??= (() => {
  // Keeps the host's reply, a word for each link, under 1 MiB. Any further link is checked when it is clicked.
  const MAX_URLS = 10_000;

  // Tells this page from the next one in the same tab, so that a late verdict never lands on the wrong mail.
  const token = crypto.getRandomValues(new Uint32Array(2)).join("-");
  let judged = false;

  const parsed = new Promise((resolve) => {
    if (document.readyState === "loading") addEventListener("DOMContentLoaded", resolve, { once: true });
    else resolve();
  });

  async function describe() {
    await parsed;
    const urls = new Set(mailguardLinks.all().map((link) => link.url));
    return { token, judged, urls: [...urls].slice(0, MAX_URLS) };
  }

  async function show({ summary, actions }) {
    const byUrl = new Map(actions);
    judged = summary.verdict !== "unavailable";
    mailguardGuard.update(summary.verdict, byUrl);
    mailguardMarks.show(byUrl);
    mailguardBanner.show(summary);
  }

  messenger.runtime.onMessage.addListener((message) => {
    if (message.type === "links") return describe();
    if (message.type === "show" && message.token === token) return show(message);
    return undefined;
  });

  if (document.readyState === "loading") messenger.runtime.sendMessage({ type: "loading" });
  // Thunderbird's own "displayed" event can wait for a slow remote image.
  parsed.then(() => {
    mailguardGuard.cover();
    return messenger.runtime.sendMessage({ type: "displayed" });
  });
  return true;
})();
