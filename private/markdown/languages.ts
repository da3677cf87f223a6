// deno-lint-ignore-file no-import-prefix
// The grammars that come with the library: CodeMirror's stream modes.

import * as clike from "npm:@codemirror/legacy-modes@6.5.5/mode/clike";
import { clojure } from "npm:@codemirror/legacy-modes@6.5.5/mode/clojure";
import { css, less, sCSS } from "npm:@codemirror/legacy-modes@6.5.5/mode/css";
import { diff } from "npm:@codemirror/legacy-modes@6.5.5/mode/diff";
import { dockerFile } from "npm:@codemirror/legacy-modes@6.5.5/mode/dockerfile";
import { go } from "npm:@codemirror/legacy-modes@6.5.5/mode/go";
import { haskell } from "npm:@codemirror/legacy-modes@6.5.5/mode/haskell";
import { javascript, json, typescript } from "npm:@codemirror/legacy-modes@6.5.5/mode/javascript";
import { lua } from "npm:@codemirror/legacy-modes@6.5.5/mode/lua";
import { perl } from "npm:@codemirror/legacy-modes@6.5.5/mode/perl";
import { powerShell } from "npm:@codemirror/legacy-modes@6.5.5/mode/powershell";
import { properties } from "npm:@codemirror/legacy-modes@6.5.5/mode/properties";
import { python } from "npm:@codemirror/legacy-modes@6.5.5/mode/python";
import { r } from "npm:@codemirror/legacy-modes@6.5.5/mode/r";
import { ruby } from "npm:@codemirror/legacy-modes@6.5.5/mode/ruby";
import { rust } from "npm:@codemirror/legacy-modes@6.5.5/mode/rust";
import { shell } from "npm:@codemirror/legacy-modes@6.5.5/mode/shell";
import { standardSQL } from "npm:@codemirror/legacy-modes@6.5.5/mode/sql";
import { swift } from "npm:@codemirror/legacy-modes@6.5.5/mode/swift";
import { toml } from "npm:@codemirror/legacy-modes@6.5.5/mode/toml";
import { html, xml } from "npm:@codemirror/legacy-modes@6.5.5/mode/xml";
import { yaml } from "npm:@codemirror/legacy-modes@6.5.5/mode/yaml";
import { StringStream } from "npm:@codemirror/streamparser@6.0.0";
import type { Grammar } from "./grammar.ts";

function words(list: string): Record<string, boolean> {
  return Object.fromEntries(list.split(" ").map((word) => [word, true]));
}

/** CodeMirror has no stream mode for PHP, so this one gives its words to the mode for C. */
const php = clike.clike({
  name: "php",
  keywords: words(
    "abstract and as break case catch class clone const continue declare default do echo else " +
      "elseif enum extends final finally fn for foreach function global if implements include " +
      "instanceof interface match namespace new or print private protected public readonly " +
      "require require_once return static switch throw trait try use while yield",
  ),
  atoms: words("true false null"),
  multiLineStrings: true,
});

/**
 * The JavaScript and CSS modes keep the kind of the last token in a variable of their module, and
 * some tokens leave it as it is. A semicolon before each line keeps other code's tokens out.
 */
function isolated(grammar: Grammar): Grammar {
  return {
    ...grammar,
    token(stream, state): string | null {
      if (stream.sol()) grammar.token(new StringStream(";", 1, 1), grammar.startState!(1));
      return grammar.token(stream, state);
    },
  };
}

/** Each grammar, after its names and file extensions. */
export const LANGUAGES: readonly (readonly [string, Grammar])[] = [
  ["c h", clike.c],
  ["c++ cpp cc cxx hpp hh hxx", clike.cpp],
  ["c# csharp cs", clike.csharp],
  ["clojure clj cljs edn", clojure],
  ["css", isolated(css)],
  ["dart", clike.dart],
  ["diff patch udiff", diff],
  ["dockerfile docker containerfile", dockerFile],
  ["go golang", go],
  ["haskell hs", haskell],
  ["html htm vue svelte", html],
  ["ini properties cfg conf env", properties],
  ["java", clike.java],
  ["javascript js mjs cjs jsx node", isolated(javascript)],
  ["json jsonc json5 jsonl", isolated(json)],
  ["kotlin kt kts", clike.kotlin],
  ["less", isolated(less)],
  ["lua", lua],
  ["objective-c objectivec objc m", clike.objectiveC],
  ["perl pl pm", perl],
  ["php", php],
  ["powershell pwsh ps1", powerShell],
  ["python python3 py pyi", python],
  ["r", r],
  ["ruby rb", ruby],
  ["rust rs", rust],
  ["scala", clike.scala],
  ["scss", isolated(sCSS)],
  ["shell sh bash zsh ksh console shellscript", shell],
  ["sql mysql postgres postgresql sqlite", standardSQL],
  ["swift", swift],
  ["toml", toml],
  ["typescript ts mts cts tsx", isolated(typescript)],
  ["xml svg xsl plist", xml],
  ["yaml yml", yaml],
];
