// One page of the manual, from Markdown to HTML.

import { Marked, Renderer } from "marked";

/** @typedef {{ depth: number, id: string, html: string }} Heading */

/** @param {string} text */
export const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The rule that the links between the pages follow. @param {string} title */
const anchor = (title) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

/** Without a stop for the Tab key, the keyboard could not scroll it. @param {string} kind @param {string} html */
const scrolling = (kind, html) =>
  `<div class="wide ${kind}" role="group" aria-label="${kind}" tabindex="0">${html}</div>\n`;

/** Each command, with the lines that continue it, and then what it prints. @param {string} text */
function transcript(text) {
  const steps = text.split(/^(?=\$ )/m).map((step) => {
    const [, command, output = step] = /^\$ ((?:.*\\\n)*.*)\n?([\s\S]*)/.exec(step) ?? [];
    const printed = output.trimEnd();
    return [
      command && `<pre class="command"><kbd>${escaped(command)}</kbd></pre>`,
      printed && `<pre class="output"><samp>${escaped(printed)}</samp></pre>`,
    ];
  });
  return `<div>${steps.flat().filter(Boolean).join("")}</div>`;
}

/**
 * @param {string} source
 * @param {(href: string) => string | null} address where a link leads on the site; without one its words stay
 */
export function rendered(source, address) {
  /** @type {Heading[]} */
  const headings = [];
  const marked = new Marked({
    // The manual has no HTML of its own, so `<n>` is a placeholder and not a tag.
    tokenizer: { html: () => undefined, tag: () => undefined },
    renderer: {
      heading({ depth, text, tokens }) {
        let id = anchor(text);
        for (let n = 1; headings.some((other) => other.id === id); n++) id = `${anchor(text)}-${n}`;
        const html = this.parser.parseInline(tokens);
        headings.push({ depth, id, html });
        return `<h${depth} id="${id}">${html}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        const [target, words] = [address(href), this.parser.parseInline(tokens)];
        return target === null ? words : `<a href="${escaped(target)}">${words}</a>`;
      },
      image({ href, text }) {
        const target = address(href);
        return target === null ? escaped(text) : `<img src="${escaped(target)}" alt="${escaped(text)}" />`;
      },
      // A line would otherwise break inside an option, after one of its hyphens.
      codespan: ({ text }) =>
        `<code${/^(\S{1,28}|.{1,18})$/.test(text) ? ' class="word"' : ""}>${escaped(text)}</code>`,
      // So it would after the first bar of |Δ|.
      text(token) {
        const html = Renderer.prototype.text.call(this, token);
        return "tokens" in token && token.tokens
          ? html
          : html.replace(/\|[^\s|]{1,12}\|/g, '<span class="word">$&</span>');
      },
      code: ({ text, lang }) =>
        lang === "console"
          ? scrolling("transcript", transcript(text))
          : scrolling("code", `<pre><code>${escaped(text)}</code></pre>`),
      table(token) {
        return scrolling("table", Renderer.prototype.table.call(this, token));
      },
      tablecell({ header, tokens, text, align }) {
        const tag = header && text ? "th" : "td";
        // A cell of many words gets room, so that on a phone the table scrolls and does not grow tall.
        const { length } = text.replace(/\]\(.*?\)/g, "");
        const styles = [align, length > 90 ? "sentences" : length > 16 && "phrase"].filter(Boolean).join(" ");
        return `<${tag}${styles && ` class="${styles}"`}>${this.parser.parseInline(tokens)}</${tag}>`;
      },
    },
  });
  return { html: marked.parse(source, { async: false }), headings };
}

/** The links in the first column of the tables under a heading, by their sub-headings. @param {string} source @param {string} title */
export function tabled(source, title) {
  /** @type {{ group: string, words: string, href: string }[]} */
  const links = [];
  let [isWithin, group] = [false, ""];
  for (const token of new Marked().lexer(source)) {
    if (token.type === "heading" && token.depth <= 2) [isWithin, group] = [token.text === title, ""];
    else if (token.type === "heading") group = token.text;
    if (token.type !== "table" || !isWithin) continue;
    for (const [cell] of token.rows) {
      for (const part of cell.tokens)
        if (part.type === "link") links.push({ group, words: part.text, href: part.href });
    }
  }
  return links;
}
