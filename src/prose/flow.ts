import type { Element, Nodes, Parents } from "hast";
import type { Page } from "../page/page.js";
import { joinLinesOfCode } from "./code-block.js";
import { joinLoneItems } from "./join-lists.js";
import { paragraphsOf } from "./paragraphs.js";
import { isBlank, type Mark, type Run } from "./runs.js";
import type { Block, Formula, Image } from "./tree.js";

/** What the flows of one conversion share. */
export interface Conversion {
  page: Page;
  baseUrl: string | null;
  /** Ids that wait for the next text to carry them. */
  anchors: string[];
  visit: (node: Nodes, flow: Flow) => void;
  noteAnchor: (element: Element) => void;
}

/** Turns one kind of element into prose. */
export type Handler = (element: Element, flow: Flow) => void;

/** Characters that show nothing, and that some formats can't hold. */
// eslint-disable-next-line no-control-regex
const INVISIBLE = /[\0-\x08\x0b\x0d-\x1f\x7f-\x9f\u00ad\u200b\ufeff]|\u200a(?=⟩)/g;

/** A thin space before a closing sign only makes room for the slant of italics. */
const INVISIBLE_IN_PROSE = new RegExp(
  `${INVISIBLE.source}|[\\u2009\\u200a](?=[\\p{Pe},.;:]|$)`,
  "gu",
);

/** The white space between tags, which unlike no-break spaces indents nothing. */
const SOURCE_SPACE = /^[ \t\n]*$/;

/** Gathers the content of one container into blocks. */
export class Flow {
  private readonly blocks: Block[] = [];
  runs: Run[] = [];

  constructor(
    readonly conversion: Conversion,
    public marks: readonly Mark[] = [],
    /** In preformatted text there are no blocks, only lines. */
    readonly isVerbatim = false,
  ) {}

  addChildren(parent: Parents): void {
    for (const child of parent.children) this.conversion.visit(child, this);
  }

  /** What `add` adds is in a style. A style that holds already does not nest. */
  inStyle(mark: Mark, add: () => void): void {
    const outer = this.marks;
    if (!this.isIn(mark.type)) this.marks = [...outer, mark];
    add();
    this.marks = outer;
  }

  addMarked(parent: Parents, mark: Mark): void {
    this.inStyle(mark, () => this.addChildren(parent));
  }

  isIn(type: Mark["type"]): boolean {
    return this.marks.some((mark) => mark.type === type);
  }

  get isInCode(): boolean {
    return this.isVerbatim || this.isIn("inlineCode");
  }

  addText(value: string): void {
    const text = value.replace(this.isVerbatim ? INVISIBLE : INVISIBLE_IN_PROSE, "");
    if (text === "") return;
    this.addRun(text === "\n" && !this.isVerbatim ? " " : text, undefined);
  }

  addAtom(atom: Image | Formula): void {
    this.addRun("", atom);
  }

  addFormula(formula: Formula): void {
    if (formula.display) this.endParagraph();
    this.addAtom(formula);
    if (formula.display) this.endParagraph();
  }

  addBreak(): void {
    this.runs.push({ text: "\n", atom: undefined, marks: this.marks, anchors: undefined });
  }

  addBlocks(blocks: readonly Block[]): void {
    this.endParagraph();
    for (const block of blocks) this.blocks.push(block);
  }

  /** `standsAlone` says that the author made a paragraph of the text, as a list item is not. */
  endParagraph(standsAlone = false): void {
    if (this.isVerbatim) {
      if (this.runs.at(-1)?.text.endsWith("\n") === false) this.addBreak();
    } else if (this.runs.length > 0) {
      for (const block of paragraphsOf(this.runs, standsAlone)) this.blocks.push(block);
      this.runs = [];
    }
  }

  /** The blocks that `nodes` make by themselves, in the styles that hold here. */
  blocksOf(nodes: readonly Nodes[], standsAlone = false): Block[] {
    const inner = new Flow(this.conversion, this.marks);
    for (const node of nodes) this.conversion.visit(node, inner);
    inner.endParagraph(standsAlone);
    return joinLinesOfCode(joinLoneItems(inner.blocks));
  }

  private addRun(text: string, atom: Run["atom"]): void {
    const { conversion, runs, marks } = this;
    const opensParagraph = runs.length === 0 && !this.isVerbatim;
    if (opensParagraph && !atom && SOURCE_SPACE.test(text)) return;
    const run: Run = { text, atom, marks, anchors: undefined };
    if (conversion.anchors.length > 0 && !isBlank(run)) run.anchors = conversion.anchors.splice(0);
    runs.push(run);
  }
}
