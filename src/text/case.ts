import { checkText } from './checks.ts';
import { collect } from './collection.ts';
import { take } from './graphemes.ts';

/** The letters that have a title form of their own: four Latin digraphs, and Greek with an iota below. */
const TITLE_LETTERS = new Map(
  Array.from('ǅǈǋǲᾈᾉᾊᾋᾌᾍᾎᾏᾘᾙᾚᾛᾜᾝᾞᾟᾨᾩᾪᾫᾬᾭᾮᾯᾼῌῼ', (title) => [title.toLowerCase(), title]),
);

export function uppercase(text: string): string {
  return checkText(text).toUpperCase();
}

export function lowercase(text: string): string {
  return checkText(text).toLowerCase();
}

function titleOfLetter(letter: string): string {
  const title = TITLE_LETTERS.get(letter.toLowerCase()) ?? letter.toUpperCase();
  if (title.length === letter.length) return title;
  // Some letters grow in upper case (ß, ﬁ). Only the first stays a capital, and an iota goes back below.
  return title.replace(/(?<=.)\u0399$/u, '\u0345').replace(/(?<=\p{Lu})\p{Lu}+/u, lowercase);
}

/** Each grapheme as it is written at the start of a word: `a` is `A`, `ǆ` is `ǅ`, `ß` is `Ss`. */
export function toTitle(text: string): string {
  return collect(text, (grapheme) => {
    const letter = /^\p{Changes_When_Titlecased}/u.exec(grapheme)?.[0];
    return letter ? titleOfLetter(letter) + grapheme.slice(letter.length) : grapheme;
  });
}

/** Puts the first grapheme in title case and leaves the rest alone. */
export function capitalize(text: string): string {
  const first = take(text, 1);
  return toTitle(first) + text.slice(first.length);
}
