/** Pieces of TypeScript, laid out as a formatter would. */

/** Leaves room for the indentation that is added later. */
const lineWidth = 104;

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
  return String(Number(value.toPrecision(15)));
}

export function indent(lines: readonly string[]): string {
  return lines.join('\n').replace(/^(?=.)/gm, '  ');
}

export function block(head: string, lines: readonly string[]): string {
  return lines.length === 0 ? `${head} {}` : `${head} {\n${indent(lines)}\n}`;
}

function fits(line: string): boolean {
  return line.length <= lineWidth && !line.includes('\n');
}

/** Items between brackets: on one line if they fit, else one a line. */
export function list(open: string, items: readonly string[], close: string): string {
  const gap = open.endsWith('{') ? ' ' : '';
  const line = `${open}${gap}${items.join(', ')}${gap}${close}`;
  return fits(line) ? line : `${open}\n${indent(items.map((item) => `${item},`))}\n${close}`;
}

/** A call whose last argument, if any field has a value, is an object of options. */
export function call(callee: string, values: readonly string[], options: Fields = {}): string {
  const fields = Object.entries(options).flatMap(([key, value]) => (value ? `${key}: ${value}` : []));
  const head = `${callee}(${values.join(', ')}`;
  if (fields.length === 0) return `${head})`;
  return head.includes('\n') ? `${head}${list(', {', fields, '})')}` : list(`${head}, {`, fields, '})');
}

/** A function that runs these statements, in the shortest form that says so. */
export function callback(statements: readonly string[], parameter = ''): string {
  const [only] = statements;
  const isCall = statements.length === 1 && fits(only) && /^[\w.?]+\(.*\);$/.test(only);
  if (!isCall) return block(`(${parameter}) =>`, statements);
  return /^\w+\(\);$/.test(only) ? only.slice(0, -3) : `(${parameter}) => ${only.slice(0, -1)}`;
}

/** Groups of lines, with an empty line between those that are not empty. */
export function paragraphs(groups: readonly (readonly string[])[]): string[] {
  return groups.filter((lines) => lines.length > 0).flatMap((lines, at) => (at > 0 ? ['', ...lines] : lines));
}
