export interface Story {
  headline: string;
  text: string;
  /** The key of the station that it tells of. */
  station?: string;
}
