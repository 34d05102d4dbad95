// Finding what can be clicked in a displayed mail. This follows what Thunderbird itself treats as a link.
// The page scripts may be injected twice, so each defines its part only once.

globalThis.mailguardLinks ??= (() => {
  const XLINK = "http://www.w3.org/1999/xlink";
  const MATHML = "http://www.w3.org/1998/Math/MathML";

  /** The address that activating this node opens, or null. */
  function addressOf(node) {
    if (node.nodeType !== Node.ELEMENT_NODE) return null;
    if (["input", "button"].includes(node.localName) && node.form) {
      return formAddress(node.form) ?? outside(node.getAttribute("formaction") ?? "");
    }
    if (!["a", "area", "link"].includes(node.localName) && node.namespaceURI !== MATHML) return null;
    const written = node.getAttribute("href") ?? node.getAttributeNS(XLINK, "href");
    return written === null ? null : outside(written);
  }

  function formAddress(form) {
    // Not form.getAttribute: a field with that name would stand in for the method.
    return outside(Element.prototype.getAttribute.call(form, "action") ?? "");
  }

  /** Null for a jump within the mail. */
  function outside(written) {
    const url = written && URL.parse(written, document.baseURI);
    return url && url.protocol !== location.protocol ? url.href : null;
  }

  /** Every element, those in shadow trees too: HTML can declare one without a script. */
  function* elements(root = document) {
    for (const node of root.querySelectorAll("*")) {
      yield node;
      const shadow = node.openOrClosedShadowRoot;
      if (shadow) yield* elements(shadow);
    }
  }

  function linksAmong(nodes) {
    return [...nodes].map((node) => ({ node, url: addressOf(node) })).filter(({ url }) => url);
  }

  /** A <link> is left out: it is nearly always a style sheet, and is checked if it is ever clicked. */
  function all() {
    return linksAmong(elements().filter((node) => node.localName !== "link"));
  }

  /** The links that an event may open, innermost first. Links can be nested. */
  function along(event) {
    if (event.type === "submit")
      return [{ node: event.target, url: formAddress(event.target) }].filter(({ url }) => url);
    return linksAmong(event.composedPath());
  }

  /** Take the link's address away until the current input event has been dealt with. */
  function disarmBriefly(node) {
    const holder = node.form ?? node;
    const { getAttributeNode, getAttributeNodeNS, removeAttributeNode, setAttributeNode } = Element.prototype;
    const plain = getAttributeNode.call(holder, node.form ? "action" : "href");
    for (const attribute of [plain, getAttributeNodeNS.call(holder, XLINK, "href")].filter(Boolean)) {
      removeAttributeNode.call(holder, attribute);
      setTimeout(() => setAttributeNode.call(holder, attribute));
    }
  }

  return { all, along, disarmBriefly, elements };
})();
