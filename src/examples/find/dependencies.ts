// What must be evaluated before an example: definitions, and whatever changes the things defined.
import { groupBy } from "../../model/group-by.js";
import { countAtMost } from "../../read/locator.js";
import { headOf } from "../forms.js";
import type { Code } from "./code.js";
import { isKeyword } from "./names.js";
import { isShort, type Vocabulary } from "./vocabulary.js";

export interface Dependencies {
  /** In the order of evaluation. */
  before: Code[];
  /** The names that they give to the example, in lower case. */
  resolved: Set<string>;
}

/** Bounds on the work for one example, far beyond what real ones need. */
const MAX_DEPENDENCIES = 100;
const MAX_LOOK_BACK = 60;

/** Procedures that change or use up their argument, some without the mark of it. */
const CHANGES = /!|^(?:read|write|close|force)\b|generator|^set-/;

export function createResolver(
  all: readonly Code[],
  vocabulary: Vocabulary,
): (example: Code) => Dependencies {
  const definitions = groupBy(
    all.filter(isRunnable).flatMap((code) => code.defines.map((name) => ({ name, code }))),
    ({ name }) => name,
  );

  /** The definition that `user` means by a name: the last before `place`, else the next after. */
  function definitionFor(use: Code["uses"][number], user: Code, place: Code): Code | undefined {
    const name = use.name.toLowerCase();
    const candidates = definitions.get(name) ?? [];
    const count = countAtMost(candidates, place.index - 1, ({ code }) => code.index);
    const [earlier, later] = [candidates[count - 1]?.code, candidates[count]?.code];
    const isBeside = earlier?.passage === user.passage;
    // The document's code for one of its own names explains it, and is not what is being tested.
    if (vocabulary.definitionOf(name) || isKeyword(name)) return undefined;
    if (vocabulary.isKnown(name) || (use.isItalic && vocabulary.isPlaceholder(name)))
      return isBeside ? earlier : undefined;
    if (isShort(name) && !use.isCertain && user.index - (earlier?.index ?? -Infinity) > 20)
      return undefined;
    const mayBeLater = !vocabulary.isPlaceholder(name) || (use.isOperator && !isShort(name));
    return earlier ?? (mayBeLater ? later : undefined);
  }

  return (example) => {
    const before = new Set<Code>();
    const resolved = new Set<string>();
    function require(user: Code): void {
      for (const use of user.uses) {
        // A procedure looks its names up when it is called, which may be after they are defined.
        const found =
          definitionFor(use, user, user) ??
          (isProcedure(user) && user.passage === example.passage
            ? definitionFor(use, user, example)
            : undefined);
        const isRecursive = isProcedure(user) && user.defines.includes(use.name.toLowerCase());
        if (!found || found === example || isRecursive) continue;
        resolved.add(use.name.toLowerCase());
        add(found);
      }
    }
    function add(code: Code): void {
      if (before.has(code) || before.size === MAX_DEPENDENCIES) return;
      before.add(code);
      require(code);
    }
    require(example);

    /** It is needed, or is a part of something that is. */
    const isTied = (code: Code): boolean =>
      before.has(code) ||
      (code.passage === example.passage &&
        !isProcedure(code) &&
        code.uses.some((use) => before.has(definitionFor(use, code, code) ?? code)));
    const recent = all.slice(Math.max(example.index - MAX_LOOK_BACK, 0), example.index);
    for (const code of recent.reverse()) {
      if (!isRunnable(code) || before.has(code)) continue;
      const shared = code.uses.flatMap((use) => {
        const found = definitionFor(use, code, code);
        return found && isTied(found) ? [{ use, found }] : [];
      });
      if (mayChange(code, shared, example) || registersFor(code, example)) add(code);
    }
    // Helpers that are defined further down come first.
    const rank = ({ index }: Code): number => (index > example.index ? index - all.length : index);
    return { before: [...before].sort((a, b) => rank(a) - rank(b)), resolved };
  };
}

/** Whether `code` may change the things that it shares with a later example. */
function mayChange(
  code: Code,
  shared: { use: Code["uses"][number]; found: Code }[],
  example: Code,
): boolean {
  const isBeside = code.passage === example.passage;
  const changes = code.uses.some(({ name }) => CHANGES.test(name));
  const isStatement = !code.outcome && code.defines.length === 0;
  // Such as a call that sets a parameter, or registers something.
  if (shared.length === 0) return isStatement && isBeside && changes;
  const callsState = shared.some(
    ({ use, found }) => use.isOperator && (!isProcedure(found) || found.text.includes("!")),
  );
  if (code.defines.length > 0) return isBeside && !isProcedure(code) && (changes || callsState);
  if (isStatement && isBeside) return true;
  return changes || callsState;
}

/** A call such as `(define-reader 'tag reader)`, whose tag the example has. */
function registersFor({ text, outcome }: Code, example: Code): boolean {
  const [, tag] = /^\((?:define|register)-\S+\s+'([^\s()]+)/.exec(text) ?? [];
  return !outcome && tag !== undefined && example.text.split(/[\s()'"]+/).includes(tag);
}

function isRunnable({ isWhole, form, text, uses, outcome, passage, end }: Code): boolean {
  if (!isWhole || form?.type !== "list" || form.prefix !== "") return false;
  if (/^(?:import|library|define-library|module)$/.test(headOf(form) ?? "")) return false;
  const said =
    outcome?.result.text ?? /^ *\n? *(?:;|error).*/i.exec(passage.text.slice(end, end + 200))?.[0];
  const isDefinition = text.startsWith("(define") && !outcome;
  if (!isDefinition && /error|exception|violation/i.test(said ?? "")) return false;
  return !text.includes("#<") && !uses.some(({ name, isCertain }) => isCertain && isEllipsis(name));
}

export const isEllipsis = (text: string): boolean => /^(?:\.{3,}|[…⋯⋮]|etc\.?)$/.test(text);

function isProcedure({ text }: Code): boolean {
  return /^\(define(?:-syntax|\*?\s+\(|\s+\S+\s+\((?:lambda|λ|case-lambda)\s)/.test(text);
}
