package tbdy.engine;

import org.kie.api.runtime.KieRuntime;
import org.kie.api.runtime.rule.ConsequenceExceptionHandler;
import org.kie.api.runtime.rule.Match;
import org.kie.api.runtime.rule.RuleRuntime;

/** Hands what a rule throws to its session. Public because Drools creates it by name. */
public final class ConsequenceHandler implements ConsequenceExceptionHandler {
  @Override
  public void handleException(Match match, RuleRuntime runtime, Exception exception) {
    ((Firing) ((KieRuntime) runtime).getGlobal("check")).failed(exception);
  }
}
