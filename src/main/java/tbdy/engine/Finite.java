package tbdy.engine;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;

/** Keeps NaN and infinity out of the rules, where a condition would match them unpredictably. */
final class Finite {
  private static final ClassValue<List<RecordComponent>> NUMBERS =
      new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
          return type.isRecord()
              ? Arrays.stream(type.getRecordComponents())
                  .filter(c -> c.getType() == double.class)
                  .toList()
              : List.of();
        }
      };

  private Finite() {}

  static Object require(Object fact) {
    for (RecordComponent component : NUMBERS.get(fact.getClass())) {
      try {
        if (!Double.isFinite((double) component.getAccessor().invoke(fact))) {
          throw new IllegalStateException(
              "The analysis gave no finite " + component.getName() + " in " + fact);
        }
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    return fact;
  }
}
