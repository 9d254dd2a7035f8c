// All the findings on a port, with its long runs of names folded into one.
import type { Finding } from "../model/finding.js";
import { groupBy } from "../model/group-by.js";
import { definitionPlace, titleOf } from "../spec/match-names.js";
import { compareBody } from "./compare-body.js";
import { compareNames, withoutAliases } from "./compare-exports.js";
import type { Member, Port } from "./port.js";
import { portFinding } from "./rules.js";
import { judge, type Verdict } from "./verdict.js";

export interface AuditOptions {
  /** A finding for each name, however many there are. */
  allNames?: boolean;
  /** The port is all that there is, so that a library which it lacks is absent. */
  isWhole?: boolean;
  /** Drops or changes findings before they are folded, as a configuration and a baseline do. */
  select?(findings: Finding[]): Finding[];
}

interface Fold {
  /** The most findings on one library that stand alone. */
  most: number;
  say(count: number, title: string, total: number): string;
}

const FOLDS: Record<string, Fold> = {
  "export-missing": {
    most: 10,
    say: (count, title, total) => `lacks ${count} of the ${total} names that ${title} gives it`,
  },
  "export-standard": {
    most: 3,
    say: (count, title) => `leaves ${count} names of ${title} to R7RS`,
  },
  "export-extra": {
    most: 3,
    say: (count, title) => `exports ${count} names that ${title} does not define`,
  },
  "export-extra info": {
    most: 3,
    say: (count, title) => `exports ${count} names that ${title} only mentions`,
  },
  "library-missing": {
    most: 3,
    say: (count, title) => `comes without ${count} other libraries of ${title}`,
  },
  "export-conditional": {
    most: 3,
    say: (count) => `exports ${count} names in only some clauses of \`cond-expand\``,
  },
};
const NAMES_SHOWN = 5;

export function auditPort(port: Port, options: AuditOptions = {}): Finding[] {
  const { document, members } = port;
  const { select = (all) => all } = options;
  const speakers = new Set(withoutAliases(members));
  const seen = new Set<string>();
  // Several libraries may export one faulty definition, even under several names.
  const isNew = ({ path, line, column, rule, message }: Finding): boolean => {
    const key = `${path}:${line}:${column} ${rule === "export-arity" ? rule : message}`;
    return !seen.has(key) && !!seen.add(key);
  };
  const findings = members.flatMap((member) => {
    const verdict = judge(member, document);
    const names = speakers.has(member)
      ? [...compareNames(member, verdict, document), ...doubtOf(member, verdict)]
      : [];
    const { faults } = member.library;
    const all = select(
      [...faults, ...names, ...compareBody(member, verdict, document)].filter(isNew),
    );
    return options.allNames ? all : fold(all, member, port);
  });
  const absent = options.isWhole ? select(absentLibraries(port)) : [];
  return [
    ...findings,
    ...(options.allNames || !members[0] ? absent : fold(absent, members[0], port)),
  ];
}

function doubtOf({ library }: Member, { unknown }: Verdict): Finding[] {
  const { doubt } = library;
  if (!doubt || unknown.length === 0 || library.faults.length > 0) return [];
  const names = unknown.length === 1 ? `\`${unknown[0]?.name}\`` : `${unknown.length} of the names`;
  const message = `cannot tell whether ${nameOf(library)} has ${names}: ${doubt.reason}`;
  return [portFinding("export-unknown", doubt.at, message)];
}

function absentLibraries({ document, members, absent }: Port): Finding[] {
  const [first] = members;
  return [...absent].flatMap(([name, definition]) => {
    if (!first) return [];
    const message = `${titleOf(document)} has the library \`${name}\`, which is not here`;
    const related = [definitionPlace(document, definition)];
    return portFinding("library-missing", first.library.at, message, { subject: name, related });
  });
}

function fold(findings: Finding[], { library, expected }: Member, port: Port): Finding[] {
  const groups = groupBy(findings, ({ rule, severity }) => `${rule} ${severity}`);
  return [...groups].flatMap(([key, group]) => {
    const [first] = group;
    const policy = FOLDS[key] ?? FOLDS[first.rule];
    if (!policy || group.length <= policy.most) return group;
    const total = expected.filter(({ optional }) => !optional).length;
    const shown = group.slice(0, NAMES_SHOWN).map(({ subject }) => `\`${subject}\``);
    const rest = group.length > NAMES_SHOWN ? ", … (--all-names lists them)" : "";
    const said = policy.say(group.length, titleOf(port.document), total);
    return {
      ...first,
      subject: undefined,
      message: `${nameOf(library)} ${said}: ${shown.join(", ")}${rest}`,
    };
  });
}

function nameOf({ name }: Member["library"]): string {
  return name === null ? "the library" : `\`${name}\``;
}
