package tbdy.analysis;

/** A gravity load case. */
public enum Action {
  DEAD,
  LIVE,
  SNOW
}
