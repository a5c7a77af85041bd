package tbdy.audit;

/** What a run is for. */
enum Purpose {
  CHECK,
  ANALYSE,
  AS_SUBMITTED
}
