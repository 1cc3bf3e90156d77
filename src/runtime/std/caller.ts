/** The module on whose behalf a function of the standard library acts. */
export interface Caller {
  /** The absolute path of the folder that holds the running module. */
  readonly directory: string;
  /** The `manifest.package` of its app, if it is in one. */
  readonly packageName?: string;
}
