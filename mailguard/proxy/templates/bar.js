// Draws the warning bar. It runs before anything of the page's, and uses neither markup nor style sheets, which a
// Content-Security-Policy could forbid. ASCII only, so that it reads the same in every encoding.
(function (bar) {
  const script = document.currentScript;
  if (script) script.remove();
  // The stand-in for browsers without scripts must be gone before the page's own scripts look at the body.
  const sweeper = new MutationObserver(() => {
    const standIn = document.querySelector("noscript[data-mailguard]");
    if (standIn) standIn.remove();
    if (standIn || document.readyState !== "loading") sweeper.disconnect();
  });
  sweeper.observe(document, { childList: true, subtree: true });
  const framed = window !== window.top;
  if (framed && bar.topOnly) return;

  const style = (node, rules) => {
    for (const rule of rules.split(";")) node.style.setProperty(...rule.split(":"), "important");
  };
  const add = (parent, tag, rules, text) => {
    const node = document.createElementNS("http://www.w3.org/1999/xhtml", tag);
    style(node, rules);
    if (text) node.textContent = text;
    if (parent) parent.appendChild(node);
    return node;
  };

  const hostRules = "all:initial;display:block;position:fixed;inset:0 0 auto 0;z-index:2147483647;direction:ltr;writing-mode:horizontal-tb";
  const host = add(null, "mailguard-bar", hostRules);
  const row = add(host.attachShadow({ mode: "closed" }), "div",
    "all:initial;display:flex;flex-wrap:wrap;align-items:center;gap:4px 14px;padding:8px 48px 8px 16px;" +
    "font:14px/1.5 system-ui,sans-serif;color:#1f2328;background:" + bar.background + ";border-bottom:2px solid " + bar.edge);
  row.setAttribute("role", "alert");
  row.lang = bar.language;
  add(row, "strong", "white-space:nowrap", bar.heading);
  const meter = add(row, "span", "display:flex;gap:2px");
  meter.setAttribute("aria-hidden", "true");
  for (const colour of bar.meter) add(meter, "span", "width:10px;height:14px;border:1px solid #0005;background:" + colour);
  add(row, "span", "white-space:nowrap", bar.risk);
  add(row, "span", "flex:1 1 18em;overflow-wrap:anywhere", bar.advice);
  const link = add(row, "a", "color:#0550ae;white-space:nowrap", bar.report);
  link.href = bar.reportUrl;
  link.target = "_blank";
  link.rel = "noreferrer";
  const close = add(row, "button",
    "position:absolute;top:4px;right:8px;width:32px;height:30px;border:0;background:none;color:inherit;font-size:20px;cursor:pointer", "\u00d7");
  close.setAttribute("aria-label", bar.close);

  let closed = false;
  let covered = false;
  let styled = host.getAttribute("style");
  const show = () => {
    const root = document.documentElement;
    if (closed || !root) return;
    // In a frame the size of an advertisement, the bar would be all there is.
    if (framed && (innerWidth < 480 || innerHeight < 260)) return;
    if (host.parentNode !== root) root.appendChild(host);
    if (host.getAttribute("style") !== styled) {
      style(host, hostRules);
      styled = host.getAttribute("style");
    }
    // Only the top layer is above a modal dialog, and there the latest comer wins.
    if (host.showPopover) {
      host.popover = "manual";
      const wasCovered = covered;
      covered = document.querySelector(":modal") !== null;
      if (covered && !wasCovered && host.matches(":popover-open")) host.hidePopover();
      if (!host.matches(":popover-open")) host.showPopover();
    }
    const height = host.offsetHeight + "px";
    if (root.style.marginTop !== height) style(root, "margin-top:" + height);
    watcher.observe(root, { childList: true });
  };
  // Pages replace their whole document, and frameworks sweep out elements that they don't know.
  let pending = false;
  const watcher = new MutationObserver(() => {
    if (pending) return;
    pending = true;
    requestAnimationFrame(() => {
      pending = false;
      show();
    });
  });
  watcher.observe(document, { childList: true });
  addEventListener("resize", show);
  addEventListener("load", show);
  const timer = setInterval(show, 500);
  close.addEventListener("click", (event) => {
    if (!event.isTrusted) return;
    closed = true;
    clearInterval(timer);
    watcher.disconnect();
    host.remove();
    document.documentElement.style.removeProperty("margin-top");
  });
  show();
})
