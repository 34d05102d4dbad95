// Stopping clicks. A link passes only once the engine has cleared it; any other goes to the background page, which
// opens it or shows the dialog. If the engine is not there, everything passes.

globalThis.mailguardGuard ??= (() => {
  const EVENTS = ["click", "mouseup", "contextmenu", "dragstart", "submit"];
  const LEFT_BUTTON = 0;
  const RIGHT_BUTTON = 2;
  const FRAMES = ["iframe", "frame", "object", "embed"];

  // Address -> "open", "warn", "ask" or "unchecked". Null until the verdict arrives.
  let actions = null;
  let standingAside = false;
  let deciding = false;

  function mustStop(url, event) {
    if (standingAside) return false;
    const action = actions?.get(url);
    if (action) return action !== "open";
    // The context menu is for more than opening, and the background page can open only web links.
    return !["contextmenu", "dragstart"].includes(event.type) && !url.startsWith("mailto:");
  }

  function onEvent(event) {
    if (event.type === "mouseup" && [LEFT_BUTTON, RIGHT_BUTTON].includes(event.button)) return;
    const stopped = mailguardLinks.along(event).filter(({ url }) => mustStop(url, event));
    if (!stopped.length) return;
    // After any other button Thunderbird gets a "click" that no page can see or cancel. It must find no address.
    if (event.type === "mouseup") stopped.forEach(({ node }) => mailguardLinks.disarmBriefly(node));
    // Thunderbird's own handler ignores preventDefault(), so the event must not reach it at all.
    event.preventDefault();
    event.stopImmediatePropagation();
    if (deciding || event.type === "dragstart") return;
    deciding = true;
    messenger.runtime.sendMessage({ type: "click", url: stopped[0].url }).finally(() => (deciding = false));
  }

  function watch(target) {
    for (const type of EVENTS) target.addEventListener(type, onEvent, { capture: true });
  }

  /** Reach the places whose clicks the window does not see. */
  function cover() {
    for (const node of mailguardLinks.elements()) {
      if (node.openOrClosedShadowRoot) watch(node.openOrClosedShadowRoot);
      if (FRAMES.includes(node.localName)) node.inert = !standingAside;
    }
  }

  function update(verdict, judged) {
    standingAside = verdict === "unavailable";
    actions = judged;
    cover();
  }

  watch(window);
  return { cover, update };
})();
