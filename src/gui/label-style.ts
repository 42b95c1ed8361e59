export const LABEL_CLASS = 'tickwork-label';

// `:where` has no specificity, so any rule that a page writes for the class wins.
const CSS = `:where(.${LABEL_CLASS}) {
  padding: 0.2em 0.55em;
  border-radius: 0.4em;
  background: rgb(16 18 24 / 78%);
  color: #f4f5f8;
  font: 12px/1.4 ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  white-space: pre;
  pointer-events: none;
}
:where(.${LABEL_CLASS}:empty) {
  visibility: hidden;
}`;

type StyleRoot = Document | ShadowRoot;

const adopted = new WeakMap<StyleRoot, { sheet: CSSStyleSheet; labels: number }>();

/**
 * Gives the default look to the document or shadow root that an element is in, and returns how to take
 * it away; nothing if it is in neither yet. An adopted sheet, unlike `<style>`, passes any security policy.
 */
export function adoptLabelStyle(element: HTMLElement): (() => void) | undefined {
  const view = element.ownerDocument.defaultView;
  if (!view || !element.isConnected) return undefined;
  const root = element.getRootNode() as StyleRoot;
  // Simulated DOMs such as jsdom have no adopted sheets, and nothing to look at either.
  if (!root.adoptedStyleSheets) return undefined;

  const use = adopted.get(root) ?? { sheet: new view.CSSStyleSheet(), labels: 0 };
  adopted.set(root, use);
  if (use.labels++ === 0) {
    use.sheet.replaceSync(CSS);
    root.adoptedStyleSheets = [use.sheet, ...root.adoptedStyleSheets];
  }
  return () => {
    if (--use.labels > 0) return;
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== use.sheet);
  };
}
