package tbdy.building;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a key of the building file, and bounds what may stand under it. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
  /** What an editor shows beside the key. */
  String value();

  /** The range of each number under the key. */
  Quantity is() default Quantity.NONE;

  /** The words allowed; empty for any. */
  String[] oneOf() default {};

  /** The form that the text must have. */
  Notation form() default Notation.FREE;

  /** The top-level key, or the rules' vocabulary, in which the text must be a name. */
  String names() default "";

  /** The least length of a list; above zero makes it required. */
  int least() default 0;

  /** The greatest length of a list. */
  int most() default Integer.MAX_VALUE;
}
