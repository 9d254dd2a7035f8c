// chicken-doc drops a signature that `read` can't parse, so notation that isn't Scheme is mended.

const TOKEN = /"[^"\\<]*"|[()[\]{}]|[^\s()[\]{}]+/g;
const CLOSER = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "]"],
]);

/** Atoms with a quotation mark or a hash that every Scheme reads. */
const READABLE = /^(?:"[^"]*"|#[tf]|#true|#false|#:[\w?!*-]+|(?:['`]|,@?)[\w<][^\s"#',;\\`|]*)$/;

interface Group {
  closer: string;
  items: string[];
}

/** One datum that is as close to `signature` as `read` allows. */
export function readableSignature(signature: string): string {
  const outermost: Group = { closer: ")", items: [] };
  const open = [outermost];
  const close = (): void => {
    const group = open.pop() as Group;
    open.at(-1)?.items.push(written(group));
  };
  for (const token of signature.match(TOKEN) ?? []) {
    const closer = CLOSER.get(token);
    if (closer) open.push({ closer, items: [] });
    else if (!")]}".includes(token)) open.at(-1)?.items.push(readableAtom(token));
    else if (open.length > 1) close();
  }
  while (open.length > 1) close();
  const [only = "_", ...others] = outermost.items;
  return others.length === 0 && only !== "." ? only : written(outermost);
}

function readableAtom(atom: string): string {
  if (atom === "|") return "/";
  const plain = READABLE.test(atom) ? atom : atom.replace(/["#',;\\`|]/g, "");
  // A closing tag would end the signature early.
  return plain.replace(/<\/(?=\w)/g, "<_/") || "_";
}

/** A dot is Scheme only between items and one last item. */
function written({ closer, items }: Group): string {
  const isTail = (index: number): boolean =>
    index > 0 && index === items.length - 2 && items.at(-1) !== ".";
  const kept = items.map((item, index) => (item === "." && !isTail(index) ? "·" : item));
  return (closer === ")" ? "(" : "[") + kept.join(" ") + closer;
}
