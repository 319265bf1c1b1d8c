/** The `kind` and reason of each `PatternError` that the shared parsers raise. A dialect adds its own, and may reword these. */
export const SHARED_REASONS = {
  ClassRangeInvalid: "the range starts after its end",
  ClassRangeLiteral: "both ends of a range must be single characters",
  ClassUnclosed: "this class is never closed",
  CommentUnclosed: "this comment is never closed",
  ConditionalBranches: "a conditional has at most two branches",
  EscapeUnexpectedEof: "the pattern ends inside an escape",
  GroupNameDuplicate: "two groups have this name",
  GroupUnclosed: "this group is never closed",
  GroupUnopened: "this parenthesis closes no group",
  RepetitionCountInvalid: "the least count is above the greatest",
  RepetitionCountTooLarge: "the count is too large",
  RepetitionMissing: "there is nothing here that can be repeated",
  RepetitionNested: "a repeat must be in a group to be repeated again",
} as const;

/** The kind of one of those. */
export type SharedErrorKind = keyof typeof SHARED_REASONS;
