// One run of `check` on spec files: those that were given, those that they lead to, and their documents.
import type { Finding } from "../model/finding.js";
import { identifierKey } from "../sexp/lexical.js";
import { assignToDocuments } from "./assign.js";
import { type CheckOptions, validateSpec, withoutRelaxed } from "./check-spec.js";
import { compareParts } from "./compare-spec.js";
import { srfiOfLibrary } from "./library-name.js";
import type { DocumentApi } from "./match-names.js";
import { byPosition } from "./place.js";
import type { Spec } from "./read-spec.js";
import type { LoadSource, SchemeFile } from "./scheme-file.js";
import { type SpecPart, SpecTree } from "./spec-tree.js";

export interface CheckResult {
  /** File by file, in the order that the files were met. */
  findings: Finding[];
  /** The files given that no document could be found for. */
  uncompared: SchemeFile[];
}

interface Subject {
  library: string | null;
  /** The file that was given, which may be an index. */
  origin: SchemeFile;
  part: SpecPart;
}

export class CheckRun {
  readonly tree: SpecTree;
  private readonly subjects: Subject[] = [];

  constructor(
    private readonly given: readonly SchemeFile[],
    load: LoadSource,
  ) {
    this.tree = new SpecTree(load);
    for (const origin of given) {
      for (const part of this.tree.add(origin))
        this.subjects.push({ library: part.library, origin, part });
    }
  }

  /** The SRFIs whose documents would be of use. */
  get srfis(): Set<number> {
    return new Set(this.subjects.flatMap(({ library }) => srfiOfLibrary(library) ?? []));
  }

  /** `others` are findings from elsewhere, to be put in order with these. */
  check(
    documents: readonly DocumentApi[],
    options: CheckOptions,
    others: readonly Finding[] = [],
  ): CheckResult {
    const assigned = assignToDocuments(this.subjects, documents);
    const findings = [
      ...this.validate(documents, options),
      ...others,
      ...[...assigned].flatMap(([document, subjects]) => this.compare(subjects, document)),
    ];
    const compared = new Set([...assigned.values()].flat().map(({ origin }) => origin));
    const origins = new Set(
      this.subjects.filter(({ part }) => part.spec.isReadable).map(({ origin }) => origin),
    );
    return {
      findings: this.inOrder(findings),
      uncompared: [...origins].filter((file) => !compared.has(file)),
    };
  }

  private validate(documents: readonly DocumentApi[], options: CheckOptions): Finding[] {
    const specs = [...this.tree.visited.keys()].flatMap((file) => this.tree.specOf(file) ?? []);
    const knownNames = new Set<string>();
    const learn = (named: readonly { name: string }[]): void => {
      for (const { name } of named) knownNames.add(identifierKey(name));
    };
    for (const { entries } of specs) learn(entries);
    for (const { definitions } of documents) learn(definitions);
    const validate = (spec: Spec): Finding[] => validateSpec(spec, { ...options, knownNames });
    const specFindings = specs.flatMap((spec) => {
      const findings = validate(spec);
      if (!findings.some(({ rule }) => rule === "spec-type")) return findings;
      // Only now is it worth reading the rest of the tree that the file belongs to.
      for (const { entries } of this.tree.neighbours(spec)) learn(entries);
      return validate(spec);
    });
    return [...withoutRelaxed([...this.tree.visited.values()].flat(), options), ...specFindings];
  }

  private compare(subjects: Subject[], document: DocumentApi): Finding[] {
    const parts = subjects.map(({ part }) => part);
    const { srfi } = document;
    const own = new Set(parts.map(({ spec }) => spec));
    // An SRFI may span several files. What the others have is not missing from these.
    const elsewhere = srfi === null || !parts[0] ? [] : this.tree.neighbours(parts[0].spec, srfi);
    const isListed = elsewhere.some(({ spec }) => own.has(spec));
    const covered = isListed
      ? elsewhere.filter(({ spec }) => !own.has(spec)).flatMap(({ entries }) => entries)
      : [];
    return compareParts(parts, document, covered);
  }

  private inOrder(findings: Finding[]): Finding[] {
    const paths = [...this.tree.visited.keys(), ...this.given].map(({ source }) => source.path);
    const order = [...new Set([...paths, ...findings.map(({ path }) => path)])];
    const ranks = new Map(order.map((path, rank) => [path, rank]));
    const rankOf = ({ path }: Finding): number => ranks.get(path) ?? 0;
    return findings.sort((a, b) => rankOf(a) - rankOf(b) || byPosition(a, b));
  }
}
