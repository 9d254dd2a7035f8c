import { Token, Tokenizer, TokenizerMode } from "parse5";
import { checkLimit } from "../limits.js";
import { tagNamed } from "./tag-names.js";

// Runs of characters that need no decision. CR, NUL and surrogates are left to the tokenizer.
const PLAIN_TEXT = /[^<&\r\0\ud800-\udfff]+/y;
const PLAIN_VALUE = /[^"&\r\0\ud800-\udfff]+/y;
const PLAIN_SPACE = /[ \t\n]+/y;
/** A tag with no attributes, or with one in double quotes. */
const PLAIN_TAG =
  /<(\/?)([a-zA-Z][a-zA-Z\d]{0,20})(?: ([a-z]{1,20})="([^"&\r\n\0\ud800-\udfff]{0,200})")?>/y;
const OPENS_MARKUP = /[a-z!/?]/i;
const { CHARACTER, WHITESPACE_CHARACTER } = Token.TokenType;
const SPACE = 0x20;
const AMPERSAND = 0x26;
const QUOTE = 0x22;
const LESS_THAN = 0x3c;

/** The fields in which parse5 keeps its place. */
interface Cursor {
  pos: number;
  line: number;
  lineStartPos: number;
  isEol: boolean;
}

/** parse5's tokenizer makes a token of each word and each space. This one takes text in runs. */
export class RunTokenizer extends Tokenizer {
  /** Whether `<![CDATA[` opens text, as it does in XHTML. */
  allowsCdata = false;

  /** parse5's switch over all states is slow to enter, and most steps are in this one. */
  protected override _callState(codePoint: number): void {
    if (this.state === TokenizerMode.DATA) this._stateData(codePoint);
    else super._callState(codePoint);
  }

  /** Leading white space keeps a token of its own, since tables and `<head>` treat it apart. */
  protected override _stateData(codePoint: number): void {
    if (codePoint === LESS_THAN && this.takePlainTag()) return;
    if (codePoint > 0xffff) this.startTextOneBack(0);
    super._stateData(codePoint);
    const token = this.currentCharacterToken;
    if (!token || this.state !== TokenizerMode.DATA) return;
    if (codePoint > SPACE) {
      if (token.type === CHARACTER) token.chars += this.takeRun(PLAIN_TEXT);
    } else if (
      token.type === WHITESPACE_CHARACTER &&
      this.preprocessor.html[this.preprocessor.pos] !== "\r"
    ) {
      token.chars += this.takeRun(PLAIN_SPACE);
    }
  }

  protected override _stateAttributeValueDoubleQuoted(codePoint: number): void {
    super._stateAttributeValueDoubleQuoted(codePoint);
    if (codePoint <= SPACE || codePoint === QUOTE || codePoint === AMPERSAND) return;
    this.currentAttr.value += this.takeRun(PLAIN_VALUE);
  }

  protected override _stateTagOpen(codePoint: number): void {
    if (!OPENS_MARKUP.test(String.fromCharCode(codePoint))) this.startTextOneBack(1);
    super._stateTagOpen(codePoint);
  }

  protected override _stateMarkupDeclarationOpen(codePoint: number): void {
    const { inForeignNode } = this;
    this.inForeignNode ||= this.allowsCdata;
    super._stateMarkupDeclarationOpen(codePoint);
    this.inForeignNode = inForeignNode;
  }

  /** Each attribute is compared with all before it. */
  protected override _leaveAttrName(): void {
    super._leaveAttrName();
    const { attrs } = this.currentToken as Token.TagToken;
    checkLimit("attributes", attrs.length, () => this.preprocessor.line);
  }

  /** After white space, parse5 starts text too late where it is a lone `<` or a surrogate pair. */
  private startTextOneBack(columns: number): void {
    if ((this.currentCharacterToken?.type ?? CHARACTER) === CHARACTER) return;
    const location = this.getCurrentLocation(columns) as Token.Location;
    location.startOffset = this.preprocessor.offset - 1;
    this.currentLocation = location;
    this._emitCurrentCharacterToken(location);
  }

  private takeRun(pattern: RegExp): string {
    const { html, pos } = this.preprocessor;
    pattern.lastIndex = pos + 1;
    if (!pattern.test(html)) return "";
    const run = html.slice(pos + 1, pattern.lastIndex);
    this.skip(run);
    return run;
  }

  private takePlainTag(): boolean {
    const { html, pos } = this.preprocessor;
    PLAIN_TAG.lastIndex = pos;
    const match = PLAIN_TAG.exec(html);
    if (!match) return false;
    const [, slash = "", tagName = "", name, value = ""] = match;
    this.preprocessor.pos = pos + 1 + slash.length;
    if (slash) this._createEndTagToken();
    else this._createStartTagToken();
    const token = this.currentToken as Token.TagToken;
    token.tagName = tagNamed(tagName);
    if (name !== undefined) token.attrs.push({ name, value });
    this.preprocessor.pos = PLAIN_TAG.lastIndex - 1;
    this.emitCurrentTagToken();
    return true;
  }

  /** Moves past `run` as parse5 would, a character at a time. */
  private skip(run: string): void {
    const cursor = this.preprocessor as unknown as Cursor;
    const start = cursor.pos + 1;
    let lineStart = cursor.isEol ? 0 : run.indexOf("\n") + 1 || run.length;
    for (; lineStart < run.length; lineStart = run.indexOf("\n", lineStart) + 1 || run.length) {
      cursor.line++;
      cursor.lineStartPos = start + lineStart;
    }
    cursor.pos += run.length;
    cursor.isEol = run.endsWith("\n");
  }
}
