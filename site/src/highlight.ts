import hljs from "highlight.js/lib/core";
import bash from "highlight.js/lib/languages/bash";
import c from "highlight.js/lib/languages/c";
import pascal from "highlight.js/lib/languages/delphi";
import ebnf from "highlight.js/lib/languages/ebnf";
import json from "highlight.js/lib/languages/json";
import mipsasm from "highlight.js/lib/languages/mipsasm";
import ml from "highlight.js/lib/languages/ocaml";
import plaintext from "highlight.js/lib/languages/plaintext";
import typescript from "highlight.js/lib/languages/typescript";
import yaml from "highlight.js/lib/languages/yaml";

const LANGUAGES = { bash, c, ebnf, json, mipsasm, ml, pascal, plaintext, typescript, yaml };
for (const [name, language] of Object.entries(LANGUAGES)) hljs.registerLanguage(name, language);
hljs.registerAliases("asm", { languageName: "mipsasm" });
hljs.registerLanguage("tac", () => ({
  keywords: "function global slot if goto call return copy clear convert",
  contains: [
    hljs.QUOTE_STRING_MODE,
    hljs.C_LINE_COMMENT_MODE,
    hljs.NUMBER_MODE,
    { scope: "comment", match: /^ *line \w+$/ },
    { scope: "title", match: /^[\w.]+:/ },
  ],
}));

/** A block of code as HTML. In an unknown language it is plain. */
export function codeBlock(text: string, name: string): string {
  const { value } = hljs.highlight(text, { language: hljs.getLanguage(name) ? name : "plaintext" });
  return `<div class="code" tabindex="0"><pre><code>${value}</code></pre></div>\n`;
}
