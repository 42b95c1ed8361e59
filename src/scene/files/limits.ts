/** What may be read. What a scene may hold is limited apart from this. */
export const fileLimits = Object.freeze({
  fileBytes: 8_000_000,
  /** Of lists and objects inside each other. A scene needs five levels. */
  nesting: 32,
  /** Of the packed scene in a link. */
  linkCharacters: 500_000,
  /** Of a link's scene once unpacked. */
  unpackedBytes: 2_000_000,
});
