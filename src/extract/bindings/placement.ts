// Where the examples put a form: in a part of a macro, or among the arguments of a procedure.
import { groupBy } from "../../model/group-by.js";
import { once } from "../../model/once.js";
import type { Parameter } from "../../model/signature.js";
import type { Page } from "../../page/page.js";
import { visibleText } from "../../page/search.js";
import { namedParameters } from "../../signature/parameters.js";
import type { EntrySignature } from "../extraction.js";
import { matchesIn } from "../matches.js";
import { listAt } from "./usage.js";

/** An atom, or a list. A quotation is an atom, since nothing in it is a form. */
type Datum = string | Datum[];

/** Only a macro takes one of these, whatever its entry is labelled. */
const SYNTAX_PART = /(?:^|[ -])(clause|qualifier)s?[-_ ]?\p{N}*$/iu;
/** A procedure may take one of these too. */
const PART =
  /(?:^|[ -])(clause|qualifier|option|pattern|spec|specifier|declaration|directive|instruction|rule)s?[-_ ]?\p{N}*$/iu;

const TOKEN = /"(?:[^"\\]|\\.)*"|;.*|#\\.|(?:['`]|#)?[([]|[)\]]|[^\s()[\]";]+/g;
const FLAG_COMBINERS = ["bitwise-ior", "logior"];
const MOST_USES = 50;

const partPatternOf = ({ kind }: EntrySignature): RegExp =>
  kind === "syntax" ? PART : SYNTAX_PART;

export function takesPart(signature: EntrySignature): boolean {
  const pattern = partPatternOf(signature);
  return namedParameters(signature.parsed.parameters).some(({ name }) => pattern.test(name));
}

/** For each name that opens a part of a macro in some example, what that part is called. */
export function findParts(page: Page, signatures: readonly EntrySignature[]): Map<string, string> {
  const parts = new Map<string, string>();
  const hosts = signatures.filter(takesPart);
  const byName = groupBy(hosts.length > 0 ? signatures : [], ({ parsed }) => parsed.name);
  for (const signature of hosts) {
    const { parsed } = signature;
    const pattern = parts.has(parsed.name) ? PART : partPatternOf(signature);
    for (const operands of usesOf(page, parsed.name)) {
      for (const [parameter, datum] of paired(parsed.parameters, operands)) {
        const [head, noun] = [headOf(datum), pattern.exec(parameter)?.[1]];
        if (head === undefined || noun === undefined || parts.has(head)) continue;
        parts.set(head, noun.toLowerCase());
        // A pattern has patterns for its own parts.
        hosts.push(...(byName.get(head) ?? []));
      }
    }
  }
  return parts;
}

/** The names that are evaluated for a variable's value or an argument of `procedures`. They must be bound. */
export function findEvaluated(page: Page, procedures: Iterable<string>): Set<string> {
  const operands = [...procedures, ...FLAG_COMBINERS].flatMap((name) => usesOf(page, name).flat());
  const values = usesOf(page, "define").flatMap(([variable, ...value]) =>
    typeof variable === "string" ? value : [],
  );
  // A plain word may be any variable of the example's own.
  const variableIn = (datum: Datum): string | undefined =>
    typeof datum === "string" && /^\w+[-/:]\w/.test(datum) ? datum : undefined;
  return new Set(
    [...operands, ...values].flatMap((datum) => headOf(datum) ?? variableIn(datum) ?? []),
  );
}

function headOf(datum: Datum): string | undefined {
  const [head] = typeof datum === "string" ? [] : datum;
  return typeof head === "string" ? head : undefined;
}

/** The operands of each form that opens with a name. */
function usesOf(page: Page, name: string): Datum[][] {
  const starts = startsByHead(page).get(name) ?? [];
  return starts
    .slice(0, MOST_USES)
    .map(({ index }) => readItems(listAt(visibleText(page), index).slice(name.length + 1)));
}

const startsByHead = once((page: Page) =>
  groupBy(matchesIn(visibleText(page), /\(([^\s()]+)\s/g), ([, head]) => head),
);

/** Examples have slips and ellipses, which a strict reader would refuse. */
function readItems(text: string): Datum[] {
  const open: Datum[][] = [[]];
  for (const token of text.match(TOKEN) ?? []) {
    const items = open.at(-1) as Datum[];
    if (token.startsWith(";")) continue;
    if (token === ")" || token === "]") {
      if (open.length > 1) open.pop();
    } else if (/^['`#]?[([]$/.test(token)) {
      open.push([]);
      items.push(token.length > 1 ? token : (open.at(-1) as Datum[]));
    } else items.push(token);
  }
  return open[0] as Datum[];
}

/** Each operand with the name of its parameter, as far as the signature leaves no doubt. */
function* paired(
  parameters: readonly Parameter[],
  operands: readonly Datum[],
): Generator<[parameter: string, operand: Datum]> {
  for (const [place, parameter] of parameters.entries()) {
    if (parameter.kind === "optional") return;
    const takesRest = parameter.repeated && place === parameters.length - 1;
    for (const operand of operands.slice(place, takesRest ? undefined : place + 1)) {
      if (!("items" in parameter)) yield [parameter.name, operand];
      else if (typeof operand !== "string") yield* paired(parameter.items, operand);
    }
    if (parameter.repeated) return;
  }
}
