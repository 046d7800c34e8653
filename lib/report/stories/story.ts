export interface Story {
  headline: string;
  text: string;
}
