/** What a dev server tells its pages of the last check. It sends `null` when all is well. */
export interface PageErrors {
  /** Whether a build would fail. Otherwise they are warnings. */
  fails: boolean;
  count: string;
  note: string;
  errors: { place: string; cause: string; excerpt: string }[];
}
