// Marking dangerous links: an outline on the link and a label after it.

globalThis.mailguardMarks ??= (() => {
  const LOOKS = { warn: { color: "#b3261e", word: "markWarn" }, ask: { color: "#8f4e00", word: "markAsk" } };
  // Further links keep their outline. A label for each of thousands would freeze the window.
  const MAX_LABELS = 200;

  let undo = [];

  function label({ color, word }) {
    const style = document.createElement("style");
    style.textContent = `
      :host { all: initial !important; }
      :host::before, :host::after { content: none !important; }
      span {
        display: inline-block; margin: 2px 6px; padding: 0 6px; border-radius: 4px; background: ${color}; color: #fff;
        font: bold 11px/1.7 system-ui, sans-serif; white-space: nowrap; user-select: none;
      }`;
    const text = document.createElement("span");
    text.textContent = messenger.i18n.getMessage(word);
    const host = document.createElement("mailguard-mark");
    host.attachShadow({ mode: "closed" }).append(style, text);
    return host;
  }

  function outline(node, color) {
    const before = node.getAttribute("style");
    undo.push(() => (before === null ? node.removeAttribute("style") : node.setAttribute("style", before)));
    node.style.setProperty("outline", `2px dashed ${color}`, "important");
    node.style.setProperty("outline-offset", "2px", "important");
  }

  function show(actions) {
    for (const step of undo) step();
    undo = [];
    // Labels outlive the script that made them when the add-on is updated.
    for (const old of document.querySelectorAll("mailguard-mark")) old.remove();
    // Every field of a form counts as a link, but only its buttons need a mark.
    const markable = (node) => !node.matches("input:not([type=submit], [type=image])");
    const marked = mailguardLinks.all().filter(({ node, url }) => LOOKS[actions.get(url)] && markable(node));
    for (const [index, { node, url }] of marked.entries()) {
      const look = LOOKS[actions.get(url)];
      outline(node, look.color);
      if (index >= MAX_LABELS) continue;
      const mark = label(look);
      (node.ownerSVGElement ?? node).after(mark);
      undo.push(() => mark.remove());
    }
  }

  return { show };
})();
