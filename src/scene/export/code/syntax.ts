/** Pieces of TypeScript, laid out as a formatter would. */

/** Leaves room for the indentation that is added later. */
export const lineWidth = 104;

/** Options by name; what is `undefined` is left out. */
export type Fields = Record<string, string | undefined>;

/** A string literal. What could end a line or reorder it is escaped, so it is safe in a comment too. */
export function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => ({ '\\"': '"', "'": "\\'" })[found] ?? found)
    .replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (found) => {
      return `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
    })
    .replaceAll('*/', '*\\/');
  return `'${escaped}'`;
}

/** Without the noise that arithmetic leaves in the last digits. */
export function numeral(value: number): string {
  return String(Number(Number(value.toFixed(12)).toPrecision(14)));
}

/** A user's text as a comment of one line. */
export function comment(text: string): string {
  // Begun with `@` or `/`, it could be a directive to the compiler.
  return `// ${/^[\p{L}\p{N}][\p{L}\p{N} ,.:'’()-]*$/u.test(text) ? text : quote(text)}`;
}

/** Empty sentences are left out, and with none left there is no comment. */
export function docComment(sentences: readonly string[]): string[] {
  const lines = sentences.filter(Boolean);
  return lines.length > 1
    ? ['/**', ...lines.map((line) => ` * ${line}`), ' */']
    : lines.map((line) => `/** ${line} */`);
}

export function indent(lines: readonly string[]): string {
  return lines.join('\n').replace(/^(?=.)/gm, '  ');
}

export function block(head: string, lines: readonly string[]): string {
  return lines.length === 0 ? `${head} {}` : `${head} {\n${indent(lines)}\n}`;
}

/** Items between brackets: on one line if they fit, else one a line. */
export function list(open: string, items: readonly string[], close: string, width = lineWidth): string {
  const gap = open.endsWith('{') ? ' ' : '';
  const line = `${open}${gap}${items.join(', ')}${gap}${close}`;
  const fits = line.length - line.lastIndexOf('\n', open.length) <= width && !items.join().includes('\n');
  return fits ? line : `${open}\n${indent(items.map((item) => `${item},`))}\n${close}`;
}

/** As `list`, for many short items: each line has as many as fit. */
export function wrapped(open: string, items: readonly string[], close: string, width = lineWidth): string {
  const short = list(open, items, close, width);
  if (!short.includes('\n')) return short;
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last && last.length + item.length < width - 4) lines[lines.length - 1] += ` ${item},`;
    else lines.push(`${item},`);
  }
  return `${open}\n${indent(lines)}\n${close}`;
}

/** A call whose last argument, if any field has a value, is an object of options. */
export function call(
  callee: string,
  values: readonly string[],
  options: Fields = {},
  width?: number,
): string {
  const fields = Object.entries(options).flatMap(([key, value]) => (value ? `${key}: ${value}` : []));
  const head = `${callee}(${values.join(', ')}`;
  return fields.length === 0 ? `${head})` : list(`${head}, {`, fields, '})', width);
}

/** The names and keywords in some code. Strings and comments, where users' text is, and properties do not count. */
export function wordsIn(code: string): Set<string> {
  const bare = code.replace(/'(?:[^'\\]|\\.)*'|\/\/.*|\/\*[\s\S]*?\*\//g, ' ');
  return new Set(bare.match(/(?<![.\w])[a-z]\w*/gi));
}

/** Lines or groups of lines, with an empty line between those that are not empty. */
export function paragraphs(...groups: (string | readonly string[])[]): string[] {
  return groups
    .filter((lines) => lines.length > 0)
    .flatMap((lines, at) => (at > 0 ? ['', lines].flat() : lines));
}
