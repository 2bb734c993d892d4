/** What search can find: the text under one heading. */
export interface Passage {
  /** From the root of the site. */
  href: string;
  page: string;
  /** Empty for a page's opening. */
  heading: string;
  text: string;
}
