/**
 * The content security policy of the built editor: it runs its own files alone, and can reach no other host.
 * Styles may be inline, since Lit and KaTeX write style attributes. Pictures may be made in the page, for previews.
 */
export const CONTENT_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");
