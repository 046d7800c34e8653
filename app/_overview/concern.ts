/** A sentence whose subject is a link. */
export interface Concern {
  subject: string;
  href: string;
  words: string;
}
