import { Token, Tokenizer, TokenizerMode } from "parse5";
import { checkLimit } from "../limits.js";

// Runs of characters that need no decision. CR, NUL and surrogates are left to the tokenizer.
const PLAIN_TEXT = /[^<&\r\0\ud800-\udfff]+/y;
const PLAIN_VALUE = /[^"&\r\0\ud800-\udfff]+/y;
const OPENS_MARKUP = /[a-z!/?]/i;
const { CHARACTER } = Token.TokenType;
const SPACE = 0x20;
const AMPERSAND = 0x26;
const QUOTE = 0x22;

/** parse5's tokenizer makes a token of each word and each space. This one takes text in runs. */
export class RunTokenizer extends Tokenizer {
  /** Whether `<![CDATA[` opens text, as it does in XHTML. */
  allowsCdata = false;

  /** Leading white space keeps a token of its own, since tables and `<head>` treat it apart. */
  protected override _stateData(codePoint: number): void {
    if (codePoint > 0xffff) this.startTextOneBack(0);
    super._stateData(codePoint);
    const token = this.currentCharacterToken;
    if (codePoint <= SPACE || this.state !== TokenizerMode.DATA) return;
    if (token?.type === CHARACTER) token.chars += this.takeRun(PLAIN_TEXT);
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
    this._advanceBy(run.length);
    return run;
  }
}
