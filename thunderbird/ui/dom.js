// Building the dialog and the pop-up. A mail's text only ever goes in as text.

import { say } from "./words.js";

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter(Boolean));
  return node;
}

export function button(id, label, onClick, className = "") {
  const node = element("button", { id, className, type: "button" }, label);
  node.addEventListener("click", onClick);
  return node;
}

export function heading(icon, title) {
  return element("header", {}, element("img", { src: icon, alt: "" }), element("h1", { id: "title" }, title));
}

export function render(...children) {
  document.documentElement.lang = say("language");
  document.body.replaceChildren(...children.filter(Boolean));
}
