/** One side of a comparison. Plain data, so that it can cross threads. `name` is what messages call it. */
export type Source =
  /** If `sealed`, reading fails rather than give other bytes than it gave before. For a file that stays open long. */
  | { readonly kind: 'file'; readonly name: string; readonly path: string; readonly sealed?: boolean }
  | { readonly kind: 'stdin'; readonly name: string }
  | { readonly kind: 'bytes'; readonly name: string; readonly bytes: Uint8Array };
