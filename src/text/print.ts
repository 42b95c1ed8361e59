import { checkText } from './checks.ts';

/** The text as a Beamtalk literal: in double quotes, with those inside it doubled. */
export function printString(text: string): string {
  return `"${checkText(text).replaceAll('"', '""')}"`;
}
