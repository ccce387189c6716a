/**
 * The text from one heading to the next. Text before any heading has an empty `id` and `heading`.
 * A list of links, and a block with an id of its own, cut that text into several sections.
 */
export interface Section {
  /** Where a link to this text leads. */
  id: string;
  /** For a section that continues another: the name of its table row or term, or else empty. */
  heading: string;
  /** Prose and code as plain text, in reading order, with runs of white space collapsed. */
  text: string;
  /** It is under the same heading as the section before. */
  continues?: true;
  /** It only points to answers elsewhere, as a contents list does. */
  isLinks?: true;
  /** Its author keeps it out of search. */
  isExcluded?: true;
  /** The queries for which search puts it first, such as the names of the symbol that it documents. */
  names?: string[];
}
