/** One file of the site. Nothing is rendered until a build writes it or the dev server is asked for it. */
export interface OutputFile {
  /** From the root of the destination, with `/` between segments. */
  path: string;
  /** The file that it was made from, as in a diagnostic. Absent for a wholly generated file. */
  source?: string;
  render(): string | Uint8Array;
}
