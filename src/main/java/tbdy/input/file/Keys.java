package tbdy.input.file;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tbdy.building.Alternatives;
import tbdy.building.Key;

/** What the building's records say about the file's keys. */
public final class Keys {
  private static final Map<Class<?>, Map<String, RecordComponent>> COMPONENTS =
      new ConcurrentHashMap<>();

  private Keys() {}

  /** A record's keys, in order. */
  public static Map<String, RecordComponent> components(Class<?> record) {
    return COMPONENTS.computeIfAbsent(
        record,
        type ->
            Arrays.stream(type.getRecordComponents())
                .collect(
                    Collectors.toMap(
                        RecordComponent::getName, c -> c, (a, b) -> a, LinkedHashMap::new)));
  }

  public static Key of(RecordComponent component) {
    return requireNonNull(component.getAnnotation(Key.class));
  }

  public static boolean nullable(RecordComponent component) {
    return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
  }

  /** A list or map that is neither nullable nor required reads as empty when it is absent. */
  static boolean required(RecordComponent component) {
    boolean collection = component.getType() == List.class || component.getType() == Map.class;
    return !nullable(component) && (!collection || of(component).least() > 0);
  }

  public static Class<?> raw(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  /** The type of a list's items or of a map's values. */
  public static Type element(Type type) {
    Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
    return arguments[arguments.length - 1];
  }

  static List<List<String>> alternatives(Class<?> type) {
    Alternatives groups = type.getAnnotation(Alternatives.class);
    return groups == null
        ? List.of()
        : Arrays.stream(groups.value()).map(group -> List.of(group.split(" "))).toList();
  }
}
