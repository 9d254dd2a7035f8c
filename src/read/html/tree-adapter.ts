import { defaultTreeAdapter } from "parse5";
import { checkLimit } from "../limits.js";

type TreeAdapter = typeof defaultTreeAdapter;

/**
 * parse5's own adapter, but for what is slow in it. The parser works at the end of a list of
 * children, so searches start there.
 */
export const treeAdapter: TreeAdapter = {
  ...defaultTreeAdapter,

  // Nodes start with all their fields, so that they keep one shape.
  createElement: (tagName, namespaceURI, attrs) => ({
    nodeName: tagName,
    tagName,
    attrs,
    namespaceURI,
    childNodes: [],
    parentNode: null,
    sourceCodeLocation: null,
  }),

  insertText(parent, value) {
    const last = parent.childNodes.at(-1);
    if (last && this.isTextNode(last)) last.value += value;
    else
      parent.childNodes.push({
        nodeName: "#text",
        value,
        parentNode: parent,
        sourceCodeLocation: null,
      });
  },

  insertBefore(parent, node, reference) {
    parent.childNodes.splice(parent.childNodes.lastIndexOf(reference), 0, node);
    node.parentNode = parent;
  },

  insertTextBefore(parent, text, reference) {
    const previous = parent.childNodes[parent.childNodes.lastIndexOf(reference) - 1];
    if (previous && this.isTextNode(previous)) previous.value += text;
    else this.insertBefore(parent, this.createTextNode(text), reference);
  },

  detachNode(node) {
    const siblings = node.parentNode?.childNodes;
    siblings?.splice(siblings.lastIndexOf(node), 1);
    node.parentNode = null;
  },

  adoptAttributes(recipient, attributes) {
    if (attributes.length > 0) defaultTreeAdapter.adoptAttributes(recipient, attributes);
    checkLimit("attributes", recipient.attrs.length);
  },

  updateNodeSourceCodeLocation(node, end) {
    const location = this.getNodeSourceCodeLocation(node);
    if (!location) return;
    location.endLine = end.endLine ?? location.endLine;
    location.endCol = end.endCol ?? location.endCol;
    location.endOffset = end.endOffset ?? location.endOffset;
  },
};
