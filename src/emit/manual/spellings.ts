// A signature's text is plain. A manual shows it as the prose speaks of it: with its subscripts,
// with the brackets that a style sheet adds, and with a parameter of several words set apart.
import { PHRASE } from "../../prose/handlers/variable.js";
import { leavesOf, styled } from "../../prose/nodes.js";
import { plainText } from "../../prose/plain-text.js";
import type { Block, Inline, LeafBlock } from "../../prose/tree.js";
import type { SignatureLine } from "./manual.js";

const SPECIAL = /[⟨〈\u2329₀-ₜᵢ-ᵪⱼ]/;
const BRACKETS = /[⟨⟩〈〉\u2329\u232a]/g;
const WORD = /[⟨〈\u2329][^⟩〉\u232a]{1,80}[⟩〉\u232a]|[^\s()[\]]+/g;

/** A placeholder has no more words than this. */
const MAX_WORDS = 4;

/** The words of an entry's head that are more than plain text, by their plain spelling. */
export function spellingsIn(head: readonly LeafBlock[]): Map<string, string> {
  const spellings = new Map<string, string>();
  for (const { children } of head) {
    const words = plainText(children);
    if (!SPECIAL.test(words)) continue;
    for (const word of words.match(WORD) ?? []) {
      if (!SPECIAL.test(word)) continue;
      const plain = word.normalize("NFKC").replaceAll("−", "-");
      // A thin space before a subscript is a full one in the signature.
      const spaced = word.replace(
        /_(?=\w+[⟩〉\u232a])|(?<![₀-ₜᵢ-ᵪⱼ])(?=[₀-ₜᵢ-ᵪⱼ]+[⟩〉\u232a])/,
        " ",
      );
      spellings.set(spaced.normalize("NFKC"), word);
      spellings.set(plain, word).set(plain.replace(BRACKETS, ""), word);
    }
  }
  return spellings;
}

/** The variables of several words in a macro's head, where its description speaks of each as one. */
export function phrasesIn(head: readonly LeafBlock[], description: readonly Block[]): Set<string> {
  const written = head
    .flatMap((leaf) => variablesIn(leaf.children))
    .filter((words) => PHRASE.test(words));
  if (written.length === 0) return new Set();
  const spoken = leavesOf(description).flatMap((leaf) =>
    leaf.type === "code" ? [] : variablesIn(leaf.children),
  );
  const known = new Set(spoken.map((words) => words.toLowerCase()));
  return new Set(written.some((words) => known.has(words.toLowerCase())) ? written : []);
}

function variablesIn(nodes: readonly Inline[]): string[] {
  return nodes.flatMap((node) => {
    if (node.type === "variable") return plainText(node.children);
    return "children" in node ? variablesIn(node.children) : [];
  });
}

export function asSpelled(
  line: SignatureLine,
  spellings: ReadonlyMap<string, string>,
  phrases: ReadonlySet<string>,
): SignatureLine {
  if (spellings.size === 0 && phrases.size === 0) return line;
  const spell = (words: string): string | undefined =>
    spellings.get(words) ?? (phrases.has(words) ? `⟨${words}⟩` : undefined);

  const words = [...line.text.matchAll(WORD)];
  let shown = "";
  let from = 0;
  // The first word is the name.
  for (let first = 1; first < words.length; first++) {
    const start = words[first]?.index ?? 0;
    for (const last of words.slice(first, first + MAX_WORDS).reverse()) {
      const end = last.index + last[0].length;
      const spelled = start < from ? undefined : spell(line.text.slice(start, end));
      if (spelled === undefined) continue;
      shown += line.text.slice(from, start) + spelled;
      from = end;
    }
  }
  return { ...line, shown: shown + line.text.slice(from) };
}

/** Signatures as they were laid out, with each of `phrases` set apart. */
export function withPhrasesApart(nodes: readonly Inline[], phrases: ReadonlySet<string>): Inline[] {
  return nodes.map((node) => {
    if (!("children" in node)) return node;
    const isPhrase = node.type === "variable" && phrases.has(plainText(node.children));
    const children = isPhrase
      ? [styled("generated", "⟨"), ...node.children, styled("generated", "⟩")]
      : withPhrasesApart(node.children, phrases);
    return { ...node, children };
  });
}
