/** Lines and columns start at 1. */
export interface SourcePosition {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** One reading of a text, which is kept exactly as it was given so that a tool can patch it. */
export interface MarkupText {
  readonly file: string;
  readonly text: string;
}

/** `index` counts all of the document's elements, in the order of their start tags. */
export interface MarkupSpot {
  readonly document: MarkupText;
  readonly index: number;
}

/** Where markup made an object. All that one template element makes share one of these. */
export interface MarkupOrigin extends SourcePosition {
  /** By the name as written: `Text`, `Grid.Row`. A property element counts too, and has no `text`. */
  readonly attributes: ReadonlyMap<string, SourcePosition & { readonly text?: string }>;
  /** @internal A markup extension has none. */
  readonly spot?: MarkupSpot;
  /** The namespaces in scope, by prefix. */
  readonly namespaces: Readonly<Record<string, string>>;
}
